package dev.segwire.tm1640;

import dev.segwire.spi.ChipState;
import dev.segwire.spi.Driver;
import dev.segwire.spi.Frames;

/** The commands of the TM1640 family. */
final class Tm1640Driver implements Driver {
    static final int GRIDS = 16;

    private static final int ADDRESS = 0xC0;
    private static final int DISPLAY_OFF = 0x80;
    private static final int DISPLAY_ON = 0x88;
    private static final int ALL_GRIDS = (1 << GRIDS) - 1;

    private final AddressMode mode;

    Tm1640Driver(AddressMode mode) {
        this.mode = mode;
    }

    @Override
    public void writeAll(ChipState wanted, Frames out) {
        // RAM is random at power-up, so display-on comes last. Display-off comes first, to hide the change.
        if (!wanted.on()) {
            out.frame(DISPLAY_OFF);
        }
        out.frame(mode.command);
        writeGrids(ALL_GRIDS, wanted, out);
        if (wanted.on()) {
            // Levels 1 to 8 are duties of 1, 2, 4, 10, 11, 12, 13 and 14 sixteenths.
            out.frame(DISPLAY_ON | (wanted.brightness() - 1));
        }
    }

    @Override
    public void writeChanges(ChipState shown, ChipState wanted, Frames out) {
        if (wanted.on() && (!shown.on() || shown.brightness() != wanted.brightness())) {
            // The brightness shares its command with the on bit, and the chip cannot say that it has lost power.
            writeAll(wanted, out);
            return;
        }
        if (shown.on() && !wanted.on()) {
            out.frame(DISPLAY_OFF);
        }
        int changed = 0;
        for (int grid = 0; grid < GRIDS; grid++) {
            changed |= shown.ram(grid) == wanted.ram(grid) ? 0 : 1 << grid;
        }
        writeGrids(mode == AddressMode.AUTO ? withGapsFilled(changed) : changed, wanted, out);
    }

    /** A new frame costs nine clocks, for its address and its END. One unchanged grid costs eight, and two sixteen. */
    private static int withGapsFilled(int changed) {
        return changed | ((changed << 1) & (changed >> 1));
    }

    private void writeGrids(int grids, ChipState wanted, Frames out) {
        boolean inRun = false;
        for (int grid = 0; grid < GRIDS; grid++) {
            boolean written = ((grids >> grid) & 1) == 1;
            if (written) {
                if (!inRun) {
                    out.frame(ADDRESS | grid);
                }
                out.add(wanted.ram(grid));
            }
            inRun = written && mode == AddressMode.AUTO;
        }
    }
}
