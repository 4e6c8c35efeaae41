package dev.segwire.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.segwire.DeviceException;
import dev.segwire.DeviceException.Reason;
import dev.segwire.Display;
import dev.segwire.Health;
import dev.segwire.Subscription;
import dev.segwire.sim.Simulator;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Frames;
import dev.segwire.spi.Transport;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program, a listener and the log see of a failure. */
class OutageTest {
    private final Simulator sim = new Simulator();
    private Runnable fault = () -> {};
    private Runnable readFault = () -> {};

    /** A display whose transport meets {@link #fault} before each write, and {@link #readFault} before each read. */
    private Display openFaulty(String settings) {
        Transport faulty = new Transport() {
            @Override
            public String id() {
                return "faulty";
            }

            @Override
            public Bus open(Connection connection) {
                Bus real = sim.open(connection);
                return new Bus() {
                    @Override
                    public void write(List<Frames> lanes) {
                        fault.run();
                        real.write(lanes);
                    }

                    @Override
                    public int read(int lane, int command) {
                        readFault.run();
                        return real.read(lane, command);
                    }

                    @Override
                    public void close() {
                        real.close();
                    }
                };
            }
        };
        return sim.attachTo(Board.INSTALLED)
                .with(faulty)
                .open(Board.config(settings).with("transport", "faulty"));
    }

    @Test
    void healthNamesTheChipAndListenersHearOfTheOutageAndItsEnd() {
        try (Board board = Board.of("chip=ms1650 sim.chips=3")) {
            List<Health> heard = new ArrayList<>();
            Subscription subscription = board.display.onHealth(heard::add);
            board.display.show("1");
            board.sim.chip(1).unplug();
            board.advance(5000);
            assertThat(board.display.health().outages()).singleElement().satisfies(outage -> {
                assertThat(outage.chip()).isEqualTo(1);
                assertThat(outage.cause().reason()).isEqualTo(Reason.NO_ACK);
            });

            List<Health> late = new ArrayList<>();
            board.display.onHealth(late::add);
            board.sim.chip(1).plug();
            board.advance(200);
            assertThat(heard).map(Health::isOk).containsExactly(false, true);
            assertThat(late).isEqualTo(heard);

            subscription.close();
            board.chip().unplug();
            board.advance(3000);
            assertThat(heard).hasSize(2);
            assertThat(late).hasSize(3);
        }
    }

    @ParameterizedTest
    @CsvSource({"IO, true", "NO_ACK, true", "IO, false"})
    void readsThatKeepFailingAreOneOutageThoughWritesWork(Reason reason, boolean mended) {
        try (Display display = openFaulty("chip=ms1650")) {
            readFault = () -> {
                throw new DeviceException(reason, "bridge", "cannot read", "Mend it");
            };
            Subscription keys = display.keypad().orElseThrow().listen(event -> {});
            sim.advance(Duration.ofMillis(200));
            List<Health> heard = new ArrayList<>();
            display.onHealth(heard::add);
            sim.advance(Duration.ofSeconds(3));
            display.show("12");
            assertThat(sim.text()).isEqualTo("12");
            assertThat(heard).map(Health::isOk).containsExactly(false);

            if (mended) {
                readFault = () -> {};
            } else {
                keys.close();
            }
            sim.advance(Duration.ofMillis(mended ? 50 : 1100));
            assertThat(heard).map(Health::isOk).containsExactly(false, true);
        }
    }

    @Test
    void aShowInAKnownOutageFailsAtOnceAndCostsHealthyChipsNothing() {
        try (Board board = Board.of("chip=ms1650 sim.chips=2 refresh=1min")) {
            board.sim.chip(1).unplug();
            assertThatExceptionOfType(DeviceException.class).isThrownBy(() -> board.display.show("11111111"));
            board.chip().clearLog();

            long before = board.sim.scheduler().nanos();
            assertThatExceptionOfType(DeviceException.class).isThrownBy(() -> board.display.show("21112222"));
            assertThat(board.sim.scheduler().nanos() - before).isLessThan(1_000_000);
            board.advance(1000);
            assertThat(board.chip().frames()).containsExactly("68 5b");

            board.sim.chip(1).plug();
            board.advance(150);
            assertThat(board.ram()).isEqualTo("5b 06 06 06 5b 5b 5b 5b");
        }
    }

    @Test
    void aBusThatTimesOutIsNotWaitedForAgainByEveryShow() {
        try (Display display = openFaulty("chip=ms1650 refresh=off")) {
            fault = () -> {
                sim.scheduler().waitUntil(sim.scheduler().nanos() + 1_000_000_000);
                throw new DeviceException(Reason.STUCK_LOW, "bus", "it timed out", "Check it");
            };
            assertThatExceptionOfType(DeviceException.class).isThrownBy(() -> display.show("1"));
            long before = sim.scheduler().nanos();
            assertThatExceptionOfType(DeviceException.class).isThrownBy(() -> display.show("2"));
            assertThat(sim.scheduler().nanos()).isEqualTo(before);

            fault = () -> {};
            sim.advance(Duration.ofSeconds(4));
            display.on();
            assertThat(sim.text()).isEqualTo("2");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whateverAPluginThrowsIsOneOutage(boolean error) {
        try (Log log = new Log();
                Display display = openFaulty("chip=ms1650")) {
            display.keypad().orElseThrow().listen(event -> {});
            fault = () -> {
                if (error) {
                    throw new NoClassDefFoundError("com/example/Gone");
                }
                throw new IllegalStateException("com/example/Gone");
            };
            assertThatExceptionOfType(DeviceException.class)
                    .isThrownBy(() -> display.show("12"))
                    .withMessageContaining("com/example/Gone")
                    .withCauseInstanceOf(error ? NoClassDefFoundError.class : IllegalStateException.class);
            sim.advance(Duration.ofSeconds(30));
            assertThat(log.lines).hasSize(1);

            fault = () -> {};
            sim.advance(Duration.ofMillis(50));
            assertThat(sim.text()).isEqualTo("12");
            assertThat(log.lines).hasSize(2).last().asString().containsPattern("is back after \\d{4} failed tries");
        }
    }

    @Test
    void aMarginalWireLogsAFewLinesAMinuteAndCountsTheRest() {
        try (Log log = new Log()) {
            try (Board board = Board.of("chip=ms1650").expectingBreaches()) {
                board.display.keypad().orElseThrow().listen(event -> {});
                for (int i = 0; i < 400; i++) {
                    board.sim.failAtPinCall(3, false);
                    board.advance(200);
                }
            }
            List<String> counts = log.lines.stream()
                    .filter(line -> line.contains("not logged"))
                    .toList();
            long counted = counts.stream()
                    .mapToLong(line -> Long.parseLong(line.replaceAll(".*: (\\d+) more.*", "$1")))
                    .sum();
            assertThat(log.lines).hasSize(14);
            assertThat(log.lines.size() - counts.size() + counted).isEqualTo(800);
        }
    }

    @Test
    void aListenerThatAlwaysThrowsLogsAFewLinesAndACount() {
        try (Log log = new Log()) {
            try (Board board = Board.of("chip=ms1650")) {
                board.display.keypad().orElseThrow().listen(event -> {
                    throw new IllegalStateException("broken listener");
                });
                board.chip().press("KI1 DIG1");
                board.advance(20_000);
            }
            assertThat(log.lines).hasSize(7).last().asString().containsPattern("threw 1\\d\\d more times");
        }
    }

    @Test
    void withAcksIgnoredNothingIsReadAndAMissingChipIsNoOutage() {
        try (Board checked = Board.of("chip=ms1650");
                Board board = Board.of("chip=ms1650 bus.ack=ignore")) {
            // One look at the idle line, and an ACK for each of ten bytes.
            assertThat(board.pinCalls(() -> board.display.show("12")))
                    .isEqualTo(checked.pinCalls(() -> checked.display.show("12")) - 11);
            assertThat(board.ram()).isEqualTo("06 5b");
            board.chip().unplug();
            board.display.show("3");
            assertThat(board.display.health().isOk()).isTrue();
        }
    }
}
