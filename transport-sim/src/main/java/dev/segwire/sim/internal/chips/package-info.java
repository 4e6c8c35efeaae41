/** The built-in emulators. Each is written from its datasheets, and shares no constant with a driver. */
@NullMarked
package dev.segwire.sim.internal.chips;

import org.jspecify.annotations.NullMarked;
