package dev.segwire.sim.internal;

import dev.segwire.sim.Simulator;
import dev.segwire.sim.internal.config.SimSettings;
import dev.segwire.spi.Bus;
import dev.segwire.spi.BusKind;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Setting;
import dev.segwire.spi.Settings;
import dev.segwire.spi.Transport;
import java.util.List;
import java.util.Set;

/**
 * {@code transport=sim} as discovery finds it. Nobody holds its simulator to move the time, so each display gets one
 * of its own in real time. None is made for a program that chooses another transport.
 */
public final class SimTransport implements Transport {
    @Override
    public String id() {
        return SimSettings.ID;
    }

    @Override
    public String description() {
        return SimSettings.DESCRIPTION;
    }

    @Override
    public List<Setting<?>> settings() {
        return SimSettings.ALL;
    }

    @Override
    public Set<BusKind> carries() {
        return Set.of(BusKind.values());
    }

    @Override
    public void check(Chip chip, Settings settings) {
        Simulator.realTime().check(chip, settings);
    }

    @Override
    public int chips(Settings settings) {
        return SimSettings.chips(BusKind.TWO_WIRE, settings);
    }

    @Override
    public int chips(Chip chip, Settings settings) {
        return SimSettings.chips(chip.busKind(), settings);
    }

    @Override
    public Bus open(Connection connection) {
        return Simulator.realTime().open(connection);
    }
}
