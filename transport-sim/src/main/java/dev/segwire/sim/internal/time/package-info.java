/** Time that a test moves. */
@NullMarked
package dev.segwire.sim.internal.time;

import org.jspecify.annotations.NullMarked;
