/** Finds and decodes the files that people wrote. */
@NullMarked
package dev.segwire.internal.io;

import org.jspecify.annotations.NullMarked;
