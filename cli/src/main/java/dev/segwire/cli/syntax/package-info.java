/** Declares arguments, and reads their values. */
@org.jspecify.annotations.NullMarked
package dev.segwire.cli.syntax;
