/** Reads drawn and BDF fonts. */
@NullMarked
package dev.segwire.internal.fontfile;

import org.jspecify.annotations.NullMarked;
