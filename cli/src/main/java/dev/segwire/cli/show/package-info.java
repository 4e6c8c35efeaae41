/** The commands that put something on the display. */
@org.jspecify.annotations.NullMarked
package dev.segwire.cli.show;
