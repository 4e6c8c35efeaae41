/** The {@code demo} command. */
@org.jspecify.annotations.NullMarked
package dev.segwire.cli.demo;
