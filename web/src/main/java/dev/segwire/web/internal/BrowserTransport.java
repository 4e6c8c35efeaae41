package dev.segwire.web.internal;

import dev.segwire.sim.Simulator;
import dev.segwire.spi.Bus;
import dev.segwire.spi.BusKind;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Frames;
import dev.segwire.spi.Setting;
import dev.segwire.spi.Settings;
import dev.segwire.spi.Transport;
import dev.segwire.web.internal.http.Address;
import java.util.List;
import java.util.Set;

/** {@code transport=browser}: a simulator for each display, shown on a page for as long as the display is open. */
public final class BrowserTransport implements Transport {
    private static final Setting<Address> LISTEN = Setting.of(
            "browser.listen", "the page's HOST:PORT, if not the first free port from 127.0.0.1:1650", Address::parse);
    private static final Setting<String> TOKEN_FILE =
            Setting.text("browser.token-file", "the file that holds the token that the page asks for");

    @Override
    public String id() {
        return "browser";
    }

    @Override
    public String description() {
        return "Emulated chips on a live web page";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(LISTEN, TOKEN_FILE);
    }

    @Override
    public Set<BusKind> carries() {
        return Simulator.realTime().carries();
    }

    @Override
    public void check(Chip chip, Settings settings) {
        Simulator.realTime().check(chip, settings);
    }

    @Override
    public int chips(Chip chip, Settings settings) {
        return Simulator.realTime().chips(chip, settings);
    }

    @Override
    public Bus open(Connection connection) {
        Settings settings = connection.settings();
        SharedPage.Place place = new SharedPage.Place(
                settings.find(LISTEN), settings.find(TOKEN_FILE).map(given -> settings.path(TOKEN_FILE)));
        Simulator simulator = Simulator.realTime();
        Bus bus = simulator.open(connection);
        try {
            return new ShownBus(bus, SharedPage.show(place, connection, simulator));
        } catch (RuntimeException e) {
            bus.close();
            throw e;
        }
    }

    private record ShownBus(Bus bus, Runnable hide) implements Bus {
        @Override
        public void write(List<Frames> lanes) {
            bus.write(lanes);
        }

        @Override
        public int read(int lane, int command) {
            return bus.read(lane, command);
        }

        @Override
        public void read(int lane, int command, byte[] reply) {
            bus.read(lane, command, reply);
        }

        @Override
        public void close() {
            hide.run();
            bus.close();
        }

        @Override
        public String toString() {
            return bus.toString();
        }
    }
}
