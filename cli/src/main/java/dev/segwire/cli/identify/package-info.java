/** The {@code identify} command, which works out a board's wiring by asking what is lit. */
@org.jspecify.annotations.NullMarked
package dev.segwire.cli.identify;
