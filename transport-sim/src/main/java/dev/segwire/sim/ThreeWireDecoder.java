package dev.segwire.sim;

import dev.segwire.spi.Ticker;

/** A chip whose frames last while its strobe is low. */
final class ThreeWireDecoder extends SerialDecoder {
    ThreeWireDecoder(Slot slot, Ticker clock) {
        super(slot, clock);
    }

    @Override
    void data(boolean high, boolean shows, long now) {
        // The host lets go of the line for a reply, at no set time.
        if (shows && isInFrame() && !isSending()) {
            stopwatch.data(now);
        }
    }

    @Override
    void strobe(boolean high, long now) {
        if (!high && hears(now)) {
            stopwatch.select(now);
            startFrame();
        } else if (high && isInFrame()) {
            stopwatch.deselect(now);
            endFrame(0);
        }
    }

    @Override
    boolean waitsAfterByte(boolean beforeReply) {
        return beforeReply;
    }
}
