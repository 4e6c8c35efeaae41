package dev.segwire.tm1637;

import dev.segwire.spi.ChipState;
import dev.segwire.spi.Driver;
import dev.segwire.spi.Frames;

/** The display commands of the TM1637 family: a data command, an address with its data, and a display control. */
record Tm1637Driver(int grids, int usableBits) implements Driver {
    /** Write, with the address moving on after each byte. A key read undoes this, so it comes before every write. */
    static final int WRITE = 0x40;

    private static final int ADDRESS = 0xC0;
    private static final int DISPLAY_OFF = 0x80;
    private static final int DISPLAY_ON = 0x88;

    @Override
    public void writeAll(ChipState wanted, Frames out) {
        if (!wanted.on()) {
            out.frame(DISPLAY_OFF);
        }
        write(0, grids, wanted, out);
        if (wanted.on()) {
            // Steps 1 to 8 are pulse widths of 1, 2, 4, 10, 11, 12, 13 and 14 sixteenths.
            out.frame(DISPLAY_ON | (wanted.brightnessStep() - 1));
        }
    }

    @Override
    public void writeChanges(ChipState shown, ChipState wanted, Frames out) {
        if (wanted.on() && (!shown.on() || shown.brightnessStep() != wanted.brightnessStep())) {
            // The brightness shares its command with the on bit.
            writeAll(wanted, out);
            return;
        }
        if (shown.on() && !wanted.on()) {
            out.frame(DISPLAY_OFF);
        }
        int from = grids;
        int to = 0;
        for (int grid = 0; grid < grids; grid++) {
            if (shown.ram(grid) != wanted.ram(grid)) {
                from = Math.min(from, grid);
                to = grid + 1;
            }
        }
        if (from < to) {
            write(from, to, wanted, out);
        }
    }

    /** With six grids at most, one frame from the first change to the last is never much longer than two. */
    private static void write(int from, int to, ChipState wanted, Frames out) {
        out.frame(WRITE).frame(ADDRESS | from);
        for (int grid = from; grid < to; grid++) {
            out.add(wanted.ram(grid));
        }
    }
}
