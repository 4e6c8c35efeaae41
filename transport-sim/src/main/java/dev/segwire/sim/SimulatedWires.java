package dev.segwire.sim;

import dev.segwire.spi.Bus;
import dev.segwire.spi.StrobedPins;

/**
 * The chips' end of the wires, for a transport under test. Join a stand-in for the transport's hardware to either of
 * these. They last for the whole check, so closing them does nothing. The simulator implements this; plugins do not.
 */
public interface SimulatedWires {
    /** For hardware that moves single lines. Each edge is timed by the system clock. */
    StrobedPins pins();

    /** For hardware that sends whole frames. It can be used once the transport is being opened. */
    Bus bus();
}
