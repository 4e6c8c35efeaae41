/** The process, its standard streams, and the simulator's screen. */
@org.jspecify.annotations.NullMarked
package dev.segwire.cli.terminal;
