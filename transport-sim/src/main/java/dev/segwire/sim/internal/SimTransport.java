package dev.segwire.sim.internal;

import dev.segwire.sim.Simulator;
import dev.segwire.sim.internal.config.SimListing;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Settings;

/**
 * {@code transport=sim} as discovery finds it. Nobody holds its simulator to move the time, so each display gets one
 * of its own in real time. None is made for a program that chooses another transport.
 */
public final class SimTransport extends SimListing {
    @Override
    public void check(Chip chip, Settings settings) {
        Simulator.realTime().check(chip, settings);
    }

    @Override
    public Bus open(Connection connection) {
        return Simulator.realTime().open(connection);
    }
}
