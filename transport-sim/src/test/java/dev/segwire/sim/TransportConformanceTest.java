package dev.segwire.sim;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.segwire.Config;
import dev.segwire.DeviceException;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Frames;
import dev.segwire.spi.Pins;
import dev.segwire.spi.Setting;
import dev.segwire.spi.Settings;
import dev.segwire.spi.Transport;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sound transports pass, and each broken one fails for its own reason. */
class TransportConformanceTest {
    private final Chip tm1640 = AlteredChip.builtIn("tm1640");
    private final Chip ms1650 = AlteredChip.builtIn("ms1650");

    @ParameterizedTest
    @ValueSource(strings = {"tm1640", "ms1650"})
    void soundPinsAndASoundBusPass(String id) {
        Chip chip = AlteredChip.builtIn(id);
        Conformance.checkTransport(
                wires -> pins(wires, levels -> levels), chip, Config.of("key.go=chip2 KI1+KI2 DIG4"));
        Conformance.checkTransport(wires -> new Bridge(any -> wires.bus()), chip, Config.of());
        Conformance.checkTransport(new Simulator(), chip, Config.of("sim.chips=3"));
    }

    @Test
    void pinsThatDoNothingOrMixUpTheirLinesFail() {
        assertFails("did not arrive in grid 0 of chip 0", tm1640, wires -> pins(wires, levels -> -1));
        assertFails("of chip 1", tm1640, wires -> pins(wires, levels -> levels | 0b10));
        assertFails("of chip 0", tm1640, wires -> pins(wires, levels -> levels >> 1 | levels << 1));
    }

    @Test
    void aBusThatDropsFramesFails() {
        assertFails("did not arrive", tm1640, relay(bus -> new Relay(bus) {
            @Override
            public void write(List<Frames> lanes) {}
        }));
        assertFails("did not arrive", tm1640, relay(bus -> new Relay(bus) {
            private boolean used;

            @Override
            public void write(List<Frames> lanes) {
                if (!used) {
                    super.write(lanes);
                }
                used = true;
            }
        }));
    }

    @Test
    void aBusThatSendsMoreThanItIsGivenFails() {
        assertFails("TEST_MODE", tm1640, relay(bus -> new Relay(bus) {
            @Override
            public void write(List<Frames> lanes) {
                super.write(List.of(new Frames().frame(0x48), new Frames()));
                super.write(lanes);
            }
        }));
    }

    @Test
    void aBusThatReadsTheWrongLaneFails() {
        assertFails("was held down", ms1650, relay(bus -> new Relay(bus) {
            @Override
            public int read(int lane, int command) {
                return super.read(0, command);
            }
        }));
    }

    @Test
    void aBusThatSwallowsAMissingAckFails() {
        assertFails("threw no DeviceException", ms1650, relay(bus -> new Relay(bus) {
            @Override
            public void write(List<Frames> lanes) {
                try {
                    super.write(lanes);
                } catch (DeviceException swallowed) {
                    // This is the flaw.
                }
            }
        }));
    }

    @Test
    void whatShowsFromTheHostsSideFailsWithNoEmulatorBehind() {
        assertFails("does not start with bridge.", List.of(Setting.text("port", "")), bus -> bus);
        assertFails(
                "default of bridge.port",
                List.of(Setting.integer("bridge.port", "", 1, 2).withDefault("3")),
                bus -> bus);
        assertFails("another display has its wires", List.of(), bus -> new Relay(bus) {
            @Override
            public void close() {}
        });
        assertFails("interrupt", List.of(), bus -> new Relay(bus) {
            @Override
            public void write(List<Frames> lanes) {
                Thread.interrupted();
            }
        });
        for (int code : List.of(-1, 0xFF)) {
            assertFails("key code %x,".formatted(code), List.of(), bus -> new Relay(bus) {
                @Override
                public int read(int lane, int command) {
                    return code;
                }
            });
        }
    }

    private void assertFails(String why, List<Setting<?>> settings, UnaryOperator<Bus> flaw) {
        Simulator far = new Simulator();
        Transport transport = new Bridge(settings, connection -> flaw.apply(far.open(connection)));
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> Conformance.checkTransport(transport, ms1650, Config.of()))
                .withMessageContaining(why);
    }

    private static void assertFails(String why, Chip chip, Function<SimulatedWires, Transport> transport) {
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> Conformance.checkTransport(transport, chip, Config.of()))
                .withMessageContaining(why);
    }

    private static Function<SimulatedWires, Transport> relay(UnaryOperator<Bus> flaw) {
        return wires -> new Bridge(any -> flaw.apply(wires.bus()));
    }

    private static Transport pins(SimulatedWires wires, IntUnaryOperator wiring) {
        return new Bridge(connection -> connection.bitBang("the bridge", new Pins() {
            @Override
            public void clock(boolean high) {
                wires.pins().clock(high);
            }

            @Override
            public void data(int levels) {
                wires.pins().data(wiring.applyAsInt(levels));
            }

            @Override
            public int read() {
                return wires.pins().read();
            }
        }));
    }

    /** A transport with two lanes. */
    private record Bridge(List<Setting<?>> settings, Function<Connection, Bus> opener) implements Transport {
        Bridge(Function<Connection, Bus> opener) {
            this(List.of(), opener);
        }

        @Override
        public String id() {
            return "bridge";
        }

        @Override
        public int chips(Settings given) {
            return 2;
        }

        @Override
        public Bus open(Connection connection) {
            return opener.apply(connection);
        }
    }

    private static class Relay implements Bus {
        private final Bus bus;

        Relay(Bus bus) {
            this.bus = bus;
        }

        @Override
        public void write(List<Frames> lanes) {
            bus.write(lanes);
        }

        @Override
        public int read(int lane, int command) {
            return bus.read(lane, command);
        }

        @Override
        public void close() {
            bus.close();
        }
    }
}
