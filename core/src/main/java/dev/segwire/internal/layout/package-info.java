/** Turns the {@code layout.} keys and the chip's wiring into a layout. */
@NullMarked
package dev.segwire.internal.layout;

import org.jspecify.annotations.NullMarked;
