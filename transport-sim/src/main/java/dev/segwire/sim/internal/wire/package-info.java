/** Waveforms. */
@NullMarked
package dev.segwire.sim.internal.wire;

import org.jspecify.annotations.NullMarked;
