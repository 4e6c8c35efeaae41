/** The {@code keys} command, and the keyboard that presses a simulated chip's keys. */
@org.jspecify.annotations.NullMarked
package dev.segwire.cli.keys;
