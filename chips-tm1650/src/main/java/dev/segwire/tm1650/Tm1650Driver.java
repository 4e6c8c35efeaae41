package dev.segwire.tm1650;

import dev.segwire.spi.ChipState;
import dev.segwire.spi.Driver;
import dev.segwire.spi.Frames;
import java.util.function.ToIntFunction;

/**
 * The display commands of the TM1650 family. Every frame is a command and one byte.
 *
 * @param digits how many there are; their commands count in twos up to 6E
 * @param control the byte that follows the system command
 */
record Tm1650Driver(int digits, int usableBits, ToIntFunction<ChipState> control) implements Driver {
    private static final int SYSTEM = 0x48;
    private static final int PAST_LAST_DIGIT = 0x70;

    @Override
    public void writeAll(ChipState wanted, Frames out) {
        // RAM must be written before display-on. Display-off comes first, to hide the change.
        if (!wanted.on()) {
            writeControl(wanted, out);
        }
        for (int digit = 0; digit < digits; digit++) {
            writeDigit(digit, wanted, out);
        }
        if (wanted.on()) {
            writeControl(wanted, out);
        }
    }

    @Override
    public void writeChanges(ChipState shown, ChipState wanted, Frames out) {
        if (control.applyAsInt(shown) != control.applyAsInt(wanted)) {
            if (wanted.on()) {
                // Brightness and sleep share their byte with the on bit.
                writeAll(wanted, out);
                return;
            }
            writeControl(wanted, out);
        }
        for (int digit = 0; digit < digits; digit++) {
            if (shown.ram(digit) != wanted.ram(digit)) {
                writeDigit(digit, wanted, out);
            }
        }
    }

    private void writeDigit(int digit, ChipState wanted, Frames out) {
        out.frame(PAST_LAST_DIGIT - 2 * (digits - digit)).add(wanted.ram(digit));
    }

    private void writeControl(ChipState wanted, Frames out) {
        out.frame(SYSTEM).add(control.applyAsInt(wanted));
    }
}
