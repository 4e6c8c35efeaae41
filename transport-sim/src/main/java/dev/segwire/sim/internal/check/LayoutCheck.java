package dev.segwire.sim.internal.check;

import dev.segwire.Config;
import dev.segwire.Segwire;
import dev.segwire.sim.internal.config.SimListing;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Connection;
import dev.segwire.spi.NamedLayout;
import dev.segwire.spi.Transport;

/** Has Segwire check a config that names a layout. That takes a transport, though nothing is opened. */
public final class LayoutCheck {
    private LayoutCheck() {}

    public static void run(NamedLayout layout, Chip chip, Config settings) {
        Transport unwired = new Unwired();
        TransportCheck.setup(
                Segwire.of(chip, unwired).with(layout), unwired, chip, settings.with("layout", layout.id()));
    }

    /** Counts chips as the simulator does, and asks for no emulator. */
    private static final class Unwired extends SimListing {
        @Override
        public Bus open(Connection connection) {
            throw new IllegalStateException("Checking a config opens nothing");
        }
    }
}
