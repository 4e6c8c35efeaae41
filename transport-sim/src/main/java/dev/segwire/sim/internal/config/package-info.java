/** The simulator's settings. */
@NullMarked
package dev.segwire.sim.internal.config;

import org.jspecify.annotations.NullMarked;
