/** The {@code serve} command. */
@org.jspecify.annotations.NullMarked
package dev.segwire.cli.serve;
