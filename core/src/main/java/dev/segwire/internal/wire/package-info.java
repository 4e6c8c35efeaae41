/** Bit-banging for every kind of bus. */
@NullMarked
package dev.segwire.internal.wire;

import org.jspecify.annotations.NullMarked;
