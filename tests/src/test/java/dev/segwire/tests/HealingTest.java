package dev.segwire.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.segwire.DeviceException;
import dev.segwire.DeviceException.Reason;
import dev.segwire.Display;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HealingTest {
    @Test
    void refreshSendsModeThenRamThenControlEvenWhileUpdatesFlow() {
        try (Board board = Board.of("chip=tm1640 refresh=500ms")) {
            board.display.show("2");
            board.advance(400);
            board.display.show("1");
            assertThat(board.frames(() -> board.advance(150)))
                    .containsExactly("40", "c0 06 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00", "8b");
            assertThat(board.frames(() -> board.advance(1000))).hasSize(6);
        }
    }

    @Test
    void refreshCanBeOff() {
        try (Board board = Board.of("chip=tm1640 refresh=off")) {
            board.display.show("1");
            assertThat(board.pinCalls(() -> board.advance(60_000))).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tm1640", "ms1650"})
    void thePictureIsBackWithinOnePeriodOfAPowerCycle(String chip) {
        for (int phase = 0; phase < 2000; phase += 90) {
            try (Board board = Board.of("chip=" + chip)) {
                board.display.show("12");
                board.advance(phase);
                board.chip().powerCycle();
                board.advance(2000);
                assertThat(board.ram()).isEqualTo("06 5b");
                assertThat(board.chip().isOn()).isTrue();
            }
        }
    }

    @Test
    void aFailedWriteStaysPendingAndTheOutageIsLoggedOnce() {
        try (Log log = new Log();
                Board board = Board.of("chip=ms1650")) {
            board.display.show("1");
            board.chip().unplug();
            for (int i = 0; i < 3; i++) {
                assertThatExceptionOfType(DeviceException.class)
                        .isThrownBy(() -> board.display.show("2"))
                        .satisfies(e -> assertThat(e.reason()).isEqualTo(Reason.NO_ACK))
                        .withMessageContaining("Check its power and wiring");
                board.advance(3000);
            }
            board.chip().plug();
            board.advance(150);
            assertThat(board.ram()).isEqualTo("5b");
            board.advance(10_000);
            assertThat(log.lines).hasSize(2);
            assertThat(log.lines.get(0)).contains("WARNING", "no ACK");
            assertThat(log.lines.get(1)).contains("is back");
        }
    }

    @Test
    void aKnownOutageIsNotLeftForTheEndOfALongPeriod() {
        try (Board board = Board.of("chip=ms1650 refresh=1min")) {
            board.chip().unplug();
            assertThatExceptionOfType(DeviceException.class).isThrownBy(() -> board.display.show("2"));
            board.advance(1000);
            board.chip().plug();
            board.advance(120);
            assertThat(board.ram()).isEqualTo("5b");
            assertThat(board.pinCalls(() -> board.advance(10_000))).isZero();
        }
    }

    @Test
    void aWriteWaitsOutThePowerOnResetAndNoLonger() {
        try (Board board = Board.of("chip=ms1650 refresh=off")) {
            board.display.show("12");
            board.chip().unplug();
            long before = board.sim.scheduler().nanos();
            assertThatExceptionOfType(DeviceException.class).isThrownBy(() -> board.display.show("13"));
            assertThat(board.sim.scheduler().nanos() - before).isBetween(60_000_000L, 70_000_000L);
            board.chip().plug();
            board.advance(60);
            board.display.setBrightness(5);
            assertThat(board.ram()).isEqualTo("06 4f");
            assertThat(board.chip().control()).isEqualTo(0x51);
        }
    }

    @Test
    void aDataLineStuckLowIsNotTakenForAnAck() {
        try (Board board = Board.of("chip=ms1650").expectingBreaches()) {
            board.display.show("1");
            board.chip().holdDataLow(true);
            assertThatExceptionOfType(DeviceException.class)
                    .isThrownBy(() -> board.display.show("2"))
                    .satisfies(e -> assertThat(e.reason()).isEqualTo(Reason.STUCK_LOW));
            board.chip().holdDataLow(false);
            board.advance(2000);
            assertThat(board.ram()).isEqualTo("5b");
        }
    }

    @Test
    void aChipThatAnswersWithinItsResetIsInitialisedAndThatIsLogged() {
        try (Log log = new Log();
                Board board = Board.of("chip=ms1650 refresh=off")) {
            board.display.show("12");
            board.chip().powerCycle();
            board.display.show("13");
            assertThat(board.ram()).isEqualTo("06 4f");
            assertThat(log.lines).singleElement().asString().contains("slow to answer");
        }
    }

    @Test
    void oneStuckLineOfAChainIsNamed() {
        try (Board board = Board.of("chip=ms1650 sim.chips=3").expectingBreaches()) {
            board.sim.chip(2).holdDataLow(true);
            assertThatExceptionOfType(DeviceException.class)
                    .isThrownBy(board.display::clear)
                    .withMessageContaining("chip 3 of 3 is stuck low");
        }
    }

    @Test
    void oneDeadChipOfAChainIsNamedAndTheOthersGoOn() {
        try (Board board = Board.of("chip=ms1650 sim.chips=3")) {
            board.sim.chip(1).unplug();
            assertThatExceptionOfType(DeviceException.class)
                    .isThrownBy(() -> board.display.show("111122223333"))
                    .withMessageContaining("chip 2 of 3");
            assertThat(board.sim.chip(0).ram()).containsOnly(0x06);
            assertThat(board.sim.chip(2).ram()).containsOnly(0x4f);
        }
    }

    /** A restart stands for a process that was killed at that edge. */
    @Property(seed = "9", tries = 1000)
    void aFaultAtAnyEdgeOfAnyUpdateHeals(
            @ForAll("chips") String chip, @ForAll Random random, @ForAll boolean edgeHappens, @ForAll boolean restart) {
        int grids = (chip.contains("1640") ? 16 : 4) * (chip.contains("chips=2") ? 2 : 1);
        int[] before = random.ints(grids, 0, 256).toArray();
        int[] after = Arrays.stream(before)
                .map(value -> random.nextBoolean() ? value : random.nextInt(256))
                .toArray();
        int level = 5 + random.nextInt(4);
        long calls;
        try (Board rehearsal = Board.of(chip)) {
            rehearsal.display.writeRam(0, before);
            calls = rehearsal.pinCalls(() -> update(rehearsal.display, after, level));
        }
        try (Board board = Board.of(chip).expectingBreaches()) {
            board.display.writeRam(0, before);
            board.sim.failAtPinCall(1 + random.nextInt((int) calls), edgeHappens);
            assertThatExceptionOfType(DeviceException.class).isThrownBy(() -> update(board.display, after, level));
            if (restart) {
                board.display.close();
                try (Display again = board.reopen()) {
                    update(again, after, level);
                }
            } else {
                board.advance(2000);
            }
            assertThat(board.sim.chips().stream()
                            .flatMapToInt(each -> Arrays.stream(each.ram()))
                            .toArray())
                    .isEqualTo(after);
            assertThat(board.sim.chips()).allMatch(each -> each.isOn() && each.brightness() == level);
            assertThat(board.sim.breaches().toString()).doesNotContainIgnoringCase("test");
        }
    }

    private static void update(Display display, int[] ram, int level) {
        display.update(() -> {
            display.writeRam(0, ram);
            display.setBrightness(level);
        });
        display.keypad().ifPresent(keypad -> keypad.poll());
    }

    @Provide
    Arbitrary<String> chips() {
        return Arbitraries.of(
                "chip=tm1640",
                "chip=cms1640 address-mode=fixed",
                "chip=tm1640 sim.chips=2",
                "chip=ms1650",
                "chip=ms1650 sim.chips=2 bus.speed=max");
    }
}
