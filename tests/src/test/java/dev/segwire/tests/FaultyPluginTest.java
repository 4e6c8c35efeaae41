package dev.segwire.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.segwire.ConfigException;
import dev.segwire.DeviceException;
import dev.segwire.Display;
import dev.segwire.Keypad;
import dev.segwire.sim.Simulator;
import dev.segwire.spi.BusKind;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Datasheet;
import dev.segwire.spi.Driver;
import dev.segwire.spi.KeyReader;
import dev.segwire.spi.Scheduler;
import dev.segwire.spi.Settings;
import dev.segwire.tm1640.Tm1640;
import dev.segwire.tm1650.Ms1650;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Mistakes in other people's code, which must be told of once and clearly. */
class FaultyPluginTest {
    private static final Chip MS1650 = new Ms1650();

    @Test
    void factsThatDoNotGoTogetherAreRefused() {
        assertRefused(new Variant(MS1650, BusKind.TWO_WIRE, List.of(), 0), "at least one byte");
        assertRefused(new Variant(MS1650, BusKind.TWO_WIRE, List.of(), 2), "has a reply of 2 bytes");
        assertRefused(new Variant(MS1650, BusKind.I2C, List.of(0xE0), 1), "addresses of 7 bits");
        assertRefused(new Variant(new Tm1640(), BusKind.I2C, List.of(0x70), 1), "must acknowledge");
        assertRefused(new Variant(MS1650, BusKind.THREE_WIRE, List.of(), 1), "cannot acknowledge");
    }

    @Test
    void aKeyReaderThatThrowsIsAnOutageWithABoundedLog() {
        Simulator sim = new Simulator();
        Chip chip = new Variant(MS1650, BusKind.TWO_WIRE, List.of(), 1);
        try (Log log = new Log();
                Display display = sim.attachTo(Board.INSTALLED).with(chip).open(Board.config("chip=ms1650"))) {
            Keypad keypad = display.keypad().orElseThrow();
            assertThatExceptionOfType(DeviceException.class)
                    .isThrownBy(keypad::pressed)
                    .withCauseInstanceOf(IllegalStateException.class);
            keypad.listen(event -> {});
            sim.advance(Duration.ofSeconds(2));
            display.show("12");
            assertThat(sim.text()).isEqualTo("12");
            assertThat(log.lines).hasSizeBetween(1, 6);
        }
    }

    @Test
    void whateverATaskThrowsInRealTimeIsLoggedAFewTimesAndCounted() {
        try (Log log = new Log()) {
            try (Scheduler.Worker worker = Scheduler.system().worker("faulty")) {
                for (int i = 0; i < 10; i++) {
                    worker.schedule(0, () -> throwAsKotlinDoes(new IOException("checked")));
                    worker.schedule(0, () -> throwAsKotlinDoes(new NoClassDefFoundError("gone")));
                }
            }
            assertThat(log.lines).hasSize(7).last().asString().contains("14 more");
        }
    }

    @Test
    void aListenersCheckedExceptionIsLogged() {
        try (Log log = new Log();
                Board board = Board.of("chip=ms1650")) {
            board.display.keypad().orElseThrow().listen(event -> throwAsKotlinDoes(new IOException("checked")));
            board.sim.tap("KI1 DIG1");
            assertThat(log.lines).hasSize(2).allMatch(line -> line.contains("listener threw"));
        }
    }

    private static void assertRefused(Chip chip, String fault) {
        assertThatExceptionOfType(ConfigException.class)
                .isThrownBy(() -> Board.INSTALLED.with(chip).check(Board.config("chip=" + chip.id())))
                .withMessageContainingAll(fault, "Correct its plugin");
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void throwAsKotlinDoes(Throwable thrown) throws T {
        throw (T) thrown;
    }

    /** A built-in chip with other facts, and with keys that it cannot decode. */
    private record Variant(Chip base, BusKind busKind, List<Integer> addresses, int replyBytes)
            implements Chip, KeyReader {
        @Override
        public String id() {
            return base.id();
        }

        @Override
        public Datasheet datasheet() {
            return base.datasheet();
        }

        @Override
        public Driver driver(Settings settings) {
            return base.driver(settings);
        }

        @Override
        public Optional<KeyReader> keyReader() {
            return Optional.of(this);
        }

        @Override
        public List<String> keys() {
            return List.of("A");
        }

        @Override
        public int command() {
            return 0x4F;
        }

        @Override
        public Optional<Set<String>> down(byte[] reply) {
            throw new IllegalStateException("A bug");
        }
    }
}
