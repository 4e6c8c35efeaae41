/** Draws what is lit, and reads it back. */
@NullMarked
package dev.segwire.sim.internal.picture;

import org.jspecify.annotations.NullMarked;
