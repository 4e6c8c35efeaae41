package dev.segwire.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.segwire.Config;
import dev.segwire.DeviceException;
import dev.segwire.DeviceException.Reason;
import dev.segwire.SegmentDisplay;
import dev.segwire.Segwire;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Frames;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulator as an application's test uses it. */
class SimulatorTest {
    private final Simulator simulator = new Simulator();

    @ParameterizedTest
    @ValueSource(strings = {"tm1640", "ms1640", "sg1640", "cms1640", "ms1650", "tm1650"})
    void everyVariantShowsTextAtFullSpeed(String chip) {
        try (SegmentDisplay display = open("chip=" + chip, "bus.speed=max")) {
            display.show("12.34");
        }
        assertThat(simulator.chip().ram()).startsWith(0x06, 0xDB, 0x4F, 0x66);
        assertThat(simulator.text()).isEqualTo("12.34");
        assertThat(simulator.breaches()).isEmpty();
    }

    @Test
    void idleChipsOfAChainIgnoreTheClock() {
        try (SegmentDisplay display = open("chip=tm1640", "sim.chips=3", "bus.speed=max")) {
            display.clear();
            simulator.chips().forEach(SimulatedChip::clearLog);
            display.writeRam(17, 0x3F);
        }
        assertThat(simulator.chips())
                .extracting(SimulatedChip::frames)
                .containsExactly(List.of(), List.of("c1 3f"), List.of());
        assertThat(simulator.text()).isEqualTo(" ".repeat(17) + "0");
        assertThat(simulator.breaches()).isEmpty();
    }

    @Test
    void discoveryGivesEachDisplayItsOwnChips() {
        Config config = Config.of("chip=tm1650", "transport=sim");
        try (SegmentDisplay first = Segwire.openSegments(config);
                SegmentDisplay second = Segwire.openSegments(config)) {
            first.show("1");
            assertThat(second.keypad().orElseThrow().pressed()).isEmpty();
        }
    }

    @Test
    void inRealTimeAKeyArrivesWithNobodyMovingTheClock() throws Exception {
        Simulator live = Simulator.realTime();
        CompletableFuture<String> event = new CompletableFuture<>();
        try (SegmentDisplay display = live.openSegments(Config.of("chip=ms1650"))) {
            display.keypad().orElseThrow().listen(heard -> event.complete(heard.toString()));
            live.chip().press("KI3 DIG2");
            assertThat(event.get(30, TimeUnit.SECONDS)).isEqualTo("press KI3 DIG2");
        }
        assertThat(live.breaches()).isEmpty();
    }

    @Test
    void theChipsOutliveADisplayButServeOneAtATime() {
        try (SegmentDisplay display = open("chip=tm1650")) {
            display.show("42");
            assertThatExceptionOfType(DeviceException.class)
                    .isThrownBy(() -> open("chip=tm1650"))
                    .matches(e -> e.reason() == Reason.BUSY);
        }
        open("chip=tm1650").close();
        assertThat(simulator.text()).isEqualTo("42");
        open("chip=tm1640").close();
        assertThat(simulator.text()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ms1650", "tm1650"})
    void aTapIsHeardAndAHeldKeyIsReleasedAtClose(String chip) {
        List<String> events = new ArrayList<>();
        try (SegmentDisplay display = open("chip=" + chip)) {
            display.keypad().orElseThrow().listen(event -> events.add(event.toString()));
            simulator.tap("KI1+KI2 DIG1");
            assertThat(events).containsExactly("press KI1+KI2 DIG1", "release KI1+KI2 DIG1");
            events.clear();
            simulator.chip().press("KI3 DIG2");
            simulator.advance(Duration.ofMillis(200));
        }
        assertThat(events).containsExactly("press KI3 DIG2", "release KI3 DIG2");
    }

    @Test
    void watchersHearOfChangesAndOfNothingElse() {
        List<String> seen = new ArrayList<>();
        simulator.onChange(() -> seen.add(simulator.text()));
        try (SegmentDisplay display = open("chip=tm1640", "refresh=1s")) {
            display.show("1");
            simulator.advance(Duration.ofMillis(3500));
            simulator.chip().powerCycle();
            simulator.advance(Duration.ofSeconds(1));
        }
        assertThat(seen).containsExactly("1", "", "1");
    }

    @Test
    void aWatcherRunsWithTheSimulatorUnlocked() {
        List<String> seen = new ArrayList<>();
        simulator.onChange(() -> seen.add(CompletableFuture.supplyAsync(simulator::text)
                .orTimeout(30, TimeUnit.SECONDS)
                .join()));
        try (SegmentDisplay display = open("chip=tm1640")) {
            display.show("1");
            simulator.chip().unplug();
        }
        assertThat(seen).containsExactly("1", "");
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 0"})
    void aPinCallFailsBeforeOrAfterItsEdge(boolean edgeHappens, int frames) {
        try (Bus bus = simulator.open(simulator
                .segwire()
                .check(Config.of("chip=tm1640", "transport=sim"))
                .connection())) {
            List<Frames> command = List.of(new Frames().frame(0x40));
            bus.write(command);
            simulator.chip().clearLog();
            long before = simulator.pinCalls();
            // START, nine clocks of two edges, data up for bit 6 and down again, and END.
            simulator.failAtPinCall(22, edgeHappens);
            assertThatExceptionOfType(DeviceException.class).isThrownBy(() -> bus.write(command));
            assertThat(simulator.pinCalls() - before).isEqualTo(22);
            assertThat(simulator.chip().frames()).hasSize(frames);
            bus.write(command);
            assertThat(simulator.chip().frames()).containsExactly("40", "40");
        }
    }

    @Test
    void aLineHeldLowIsStuckUntilItIsLetGo() {
        try (SegmentDisplay display = open("chip=tm1650")) {
            display.show("1");
            simulator.chip().holdDataLow(true);
            assertThatExceptionOfType(DeviceException.class)
                    .isThrownBy(() -> display.show("2"))
                    .matches(e -> e.reason() == Reason.STUCK_LOW);
            assertThat(simulator.text()).isEqualTo("1");
            simulator.chip().holdDataLow(false);
            simulator.advance(Duration.ofSeconds(3));
        }
        assertThat(simulator.text()).isEqualTo("2");
        assertThat(simulator.breaches()).isEmpty();
    }

    @Test
    void keysFromAnotherThreadDisturbNoFrame() {
        try (SegmentDisplay display = open("chip=ms1650")) {
            display.keypad().orElseThrow().listen(event -> {});
            CompletableFuture<Void> fingers = CompletableFuture.runAsync(() -> {
                for (int i = 0; i < 300; i++) {
                    simulator.tap("KI2 DIG3");
                }
            });
            for (int i = 1000; i <= 3000; i++) {
                display.showNumber(i);
            }
            fingers.join();
        }
        assertThat(simulator.text()).isEqualTo("3000");
        assertThat(simulator.breaches()).isEmpty();
    }

    @Test
    void misuseSaysWhatToDo() {
        assertThatIllegalStateException().isThrownBy(simulator::picture).withMessageContaining("Open a display");
        assertThatIllegalStateException().isThrownBy(simulator::chip).withMessageContaining("Open a display");
        assertThatIllegalStateException().isThrownBy(simulator::vcd).withMessageContaining("record()");
        assertThatIllegalArgumentException().isThrownBy(() -> simulator.advance(Duration.ofNanos(-1)));
        assertThatIllegalArgumentException().isThrownBy(() -> simulator.failAtPinCall(0, true));
        simulator.openMatrix(Config.of("chip=tm1640", "layout=matrix-8x8")).close();
        assertThatIllegalStateException().isThrownBy(simulator::text).withMessageContaining("picture()");
        assertThatExceptionOfType(IndexOutOfBoundsException.class)
                .isThrownBy(() -> simulator.chip(1))
                .withMessageContaining("0 to 0");
    }

    private SegmentDisplay open(String... settings) {
        return simulator.openSegments(Config.of(settings));
    }
}
