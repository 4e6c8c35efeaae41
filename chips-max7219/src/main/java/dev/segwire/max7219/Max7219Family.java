package dev.segwire.max7219;

import dev.segwire.spi.BusKind;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Datasheet;
import dev.segwire.spi.Driver;
import dev.segwire.spi.NamedLayout;
import dev.segwire.spi.Protocol;
import dev.segwire.spi.Settings;
import dev.segwire.spi.Timing;
import java.time.Duration;
import java.util.List;

/** What the variants share. They have one datasheet, Maxim's 19-4452, and the figures are from its revision 4. */
abstract class Max7219Family implements Chip {
    /** tCP, tCH and tCL, tDS and tCSS, tCSW and tLDCK. Data needs no hold, and LOAD may rise with the last clock. */
    private static final Timing TIMING =
            Timing.ofPeriod(100).withPulse(50).withSetup(25).withBusFree(50);

    private static final Protocol PROTOCOL =
            new Protocol(Protocol.BitOrder.MSB_FIRST, false, TIMING, 1_000_000, Duration.ZERO);
    private static final Datasheet.Supply SUPPLY = new Datasheet.Supply(
            4.0, 5.5, "Use a level shifter with a 3.3 V board: input high is 3.5 V at any supply.");
    private static final List<NamedLayout> LAYOUTS =
            List.of(NamedLayout.of("max7219-8", """
                    # The 8-digit MAX7219 module, whose first digit is on the right.
                    digit-order = 7-0
                    """), NamedLayout.of("fc-16", """
                    # FC-16 modules of one 8x8 matrix a chip, with DIN on the right.
                    type = matrix
                    grids = rows
                    bit-order = 7-0
                    first-module = right
                    """));

    private final String id;
    private final String description;
    private final Datasheet datasheet;

    Max7219Family(String id, String description, String note) {
        this.id = id;
        this.description = description;
        datasheet = new Datasheet(
                Max7219Driver.DIGITS,
                PROTOCOL,
                SUPPLY,
                List.of(note, "With every LED lit, each chip draws up to 330 mA."));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Datasheet datasheet() {
        return datasheet;
    }

    @Override
    public BusKind busKind() {
        return BusKind.SHIFT_CHAIN;
    }

    @Override
    public int brightnessSteps() {
        return 16;
    }

    @Override
    public Driver driver(Settings settings) {
        return new Max7219Driver();
    }

    @Override
    public List<NamedLayout> layouts() {
        return LAYOUTS;
    }
}
