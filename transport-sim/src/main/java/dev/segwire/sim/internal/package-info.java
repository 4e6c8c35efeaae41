/** The simulator as a provider. */
@NullMarked
package dev.segwire.sim.internal;

import org.jspecify.annotations.NullMarked;
