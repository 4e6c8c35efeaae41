package dev.segwire.sim;

import dev.segwire.sim.Emulator.Quirk;
import dev.segwire.spi.Ticker;

/** A chip whose frames run from a START to an END. */
sealed class TwoWireDecoder extends SerialDecoder permits I2cDecoder {
    /** One clock past the last byte is how an END is set up. */
    private static final int SPARE_CLOCKS = 1;

    private boolean clockHigh = true;
    private boolean acksItself;

    TwoWireDecoder(Slot slot, Ticker clock) {
        super(slot, clock);
    }

    @Override
    void clock(boolean high, boolean data, long now) {
        boolean wasSending = isSending();
        clockHigh = high;
        super.clock(high, data, now);
        acksItself = wasSending && !isSending() && has(Quirk.ACKS_OWN_REPLY);
    }

    /** A host that leaves out the ninth clock of a reply makes its END under the chip's own ACK, and is understood. */
    @Override
    void data(boolean high, boolean shows, long now) {
        if (!(shows || acksItself) || !hears(now)) {
            return;
        }
        if (!clockHigh) {
            if (isInFrame()) {
                stopwatch.dataAfterFall(now);
            }
        } else if (!high) {
            stopwatch.start(now);
            if (isInFrame()) {
                endFrame(SPARE_CLOCKS);
            }
            startFrame();
        } else if (isInFrame()) {
            stopwatch.end(now);
            endFrame(SPARE_CLOCKS);
        }
    }

    @Override
    boolean waitsAfterByte(boolean beforeReply) {
        return true;
    }
}
