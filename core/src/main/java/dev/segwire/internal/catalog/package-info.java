/** Finds providers, and settles their names. */
@NullMarked
package dev.segwire.internal.catalog;

import org.jspecify.annotations.NullMarked;
