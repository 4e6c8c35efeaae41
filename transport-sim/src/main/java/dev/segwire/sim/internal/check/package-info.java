/** The conformance checks that need no emulator. */
@NullMarked
package dev.segwire.sim.internal.check;

import org.jspecify.annotations.NullMarked;
