package com.example.fd655;

import dev.segwire.spi.Chip;
import dev.segwire.spi.Datasheet;
import dev.segwire.spi.Driver;
import dev.segwire.spi.NamedLayout;
import dev.segwire.spi.Protocol;
import dev.segwire.spi.Setting;
import dev.segwire.spi.Settings;
import dev.segwire.spi.Timing;
import java.time.Duration;
import java.util.List;

/** The display side of Fuda Hisi's FD655, which many TV boxes have. Its keys are left out. */
public final class Fd655 implements Chip {
    static final int GRIDS = 5;

    /** 2 Mbit/s, TCLOW and TCHIG, TSDA, THDA, TSSTA and its kin, THSTO. */
    private static final Timing TIMING = Timing.ofPeriod(500)
            .withPulse(100)
            .withSetup(30)
            .withHold(10)
            .withCondition(100)
            .withBusFree(100);

    /** What the datasheet advises for the cable to a front panel. */
    private static final int DEFAULT_HERTZ = 100_000;

    private static final Setting<Limit> CURRENT_LIMIT = Setting.choice(
                    "fd655.current-limit", "off for a brighter top step, on a supply of 3.3 V only", Limit.class)
            .withDefault("on");

    /** As in the datasheet's circuit, DIG1 to DIG4 are digits. The icons on DIG0 differ from box to box. */
    private static final NamedLayout TV_BOX = NamedLayout.of("fd655-tv-box", """
            # Four digits, with the colon and the icons on grid 0.
            digit-order = 1-4
            colon.1 = 0:4
            indicator.alarm = 0:0
            indicator.usb = 0:1
            indicator.play = 0:2
            indicator.pause = 0:3
            indicator.lan = 0:5
            indicator.wifi = 0:6
            """);

    @Override
    public String id() {
        return "fd655";
    }

    @Override
    public String description() {
        return "Fuda Hisi FD655: 5 grids of 7 segments";
    }

    @Override
    public Datasheet datasheet() {
        return new Datasheet(
                GRIDS,
                new Protocol(Protocol.BitOrder.MSB_FIRST, true, TIMING, DEFAULT_HERTZ, Duration.ofMillis(50)),
                new Datasheet.Supply(3, 5.5, "Input high is 2 V, but its pull-ups go to its own supply."),
                List.of("The datasheet lists no commands. They come from other drivers, and are unconfirmed."));
    }

    /** A quarter, a half and all of the time. Segwire spreads the levels 1 to 8 over them. */
    @Override
    public int brightnessSteps() {
        return 3;
    }

    @Override
    public List<NamedLayout> layouts() {
        return List.of(TV_BOX);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CURRENT_LIMIT);
    }

    @Override
    public Driver driver(Settings settings) {
        return new Fd655Driver(settings.get(CURRENT_LIMIT) == Limit.ON);
    }

    private enum Limit {
        ON,
        OFF
    }
}
