/** The commands that report on a board: {@code doctor}, {@code list} and {@code bench}. */
@org.jspecify.annotations.NullMarked
package dev.segwire.cli.inspect;
