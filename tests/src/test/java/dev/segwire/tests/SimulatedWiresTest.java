package dev.segwire.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.segwire.Config;
import dev.segwire.Display;
import dev.segwire.Segwire;
import dev.segwire.sim.Conformance;
import dev.segwire.sim.Simulator;
import dev.segwire.spi.Bus;
import dev.segwire.spi.BusKind;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Settings;
import dev.segwire.spi.StrobedPins;
import dev.segwire.spi.Transport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulator's wires with a real family on each kind of bus. */
class SimulatedWiresTest {
    @ParameterizedTest
    @ValueSource(strings = {"tm1637", "tm1638", "ht16k33", "max7219"})
    void aPluginsPinsPassOnlyIfTheyLeadToTheChips(String id) {
        Chip chip = Segwire.discover().providers(Chip.class).stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        Config fast = Config.of("bus.speed=max");
        Conformance.checkTransport(wires -> new TwoChips(wires.pins()), chip, fast);
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> Conformance.checkTransport(wires -> new TwoChips(new Unconnected()), chip, fast))
                .withMessageMatching(".*(did not arrive|no ACK).*");
    }

    /** Also leaves the files that {@code transport-sim/check-vcd} gives to sigrok. */
    @ParameterizedTest
    @CsvSource({
        "ms1650, 1, KI3 DIG2, dio",
        "tm1638, 2, chip2 K3 KS3, stb1",
        "ht16k33, 1, K9 KS1, dio",
        "max7219, 2, , stb"
    })
    void aChangeAndAKeyReadAreRecorded(String chip, int chips, String key, String signal) throws IOException {
        Simulator simulator = new Simulator();
        try (Display display = simulator.openSegments(Config.of("chip=" + chip, "sim.chips=" + chips))) {
            display.clear();
            if (key != null) {
                simulator.press(key);
                simulator.advance(Duration.ofMillis(100));
                display.keypad().orElseThrow().pressed();
                simulator.advance(Duration.ofMillis(100));
            }
            simulator.record();
            display.writeRam(2, 0x5B);
            display.keypad().ifPresent(keypad -> assertThat(keypad.pressed()).isPresent());
        }
        Files.writeString(Path.of("target", chip + ".vcd"), simulator.vcd());
        assertThat(simulator.vcd()).contains(" " + signal + " $end");
        assertThat(simulator.breaches()).isEmpty();
    }

    private record TwoChips(StrobedPins pins) implements Transport {
        @Override
        public String id() {
            return "two-chips";
        }

        @Override
        public Set<BusKind> carries() {
            return Set.of(BusKind.values());
        }

        @Override
        public int chips(Settings settings) {
            return 2;
        }

        @Override
        public Bus open(Connection connection) {
            return connection.bitBang(id(), pins);
        }
    }

    private static final class Unconnected implements StrobedPins {
        @Override
        public void clock(boolean high) {}

        @Override
        public void data(int levels) {}

        @Override
        public void strobe(int levels) {}

        @Override
        public int read() {
            return -1;
        }
    }
}
