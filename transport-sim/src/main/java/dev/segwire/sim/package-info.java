/**
 * Displays without hardware. A test starts at {@link dev.segwire.sim.Simulator}; the author of a chip plugin
 * implements {@link dev.segwire.sim.Emulator}, and checks it with {@link dev.segwire.sim.Conformance}.
 */
@NullMarked
package dev.segwire.sim;

import org.jspecify.annotations.NullMarked;
