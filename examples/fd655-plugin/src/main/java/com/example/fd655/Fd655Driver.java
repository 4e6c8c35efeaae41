package com.example.fd655;

import dev.segwire.spi.ChipState;
import dev.segwire.spi.Driver;
import dev.segwire.spi.Frames;
import dev.segwire.spi.RamWriter;

/** Five bytes are cheap, so every update sends them all. Override {@link #writeChanges} to send less. */
record Fd655Driver(boolean currentLimit) implements Driver {
    private static final RamWriter RAM = RamWriter.fixedAddress(Fd655.GRIDS, 0x66, 2);
    private static final int CONTROL = 0x48;
    private static final int OFF = 0x00;
    private static final int ON_QUARTER = 0x21;
    private static final int ON_HALF = 0x41;
    private static final int ON_FULL = 0x01;
    private static final int ON_FULL_UNLIMITED = 0x61;

    @Override
    public void writeAll(ChipState wanted, Frames out) {
        // RAM goes first, so that what it held at power-up is never lit.
        if (wanted.on()) {
            RAM.writeAll(wanted, out);
        }
        out.frame(CONTROL).add(wanted.on() ? on(wanted.brightnessStep()) : OFF);
        // The datasheet says to load RAM after switching on.
        RAM.writeAll(wanted, out);
    }

    /** There is no pin for a dot. */
    @Override
    public int usableBits() {
        return 0x7F;
    }

    private int on(int step) {
        return switch (step) {
            case 1 -> ON_QUARTER;
            case 2 -> ON_HALF;
            default -> currentLimit ? ON_FULL : ON_FULL_UNLIMITED;
        };
    }
}
