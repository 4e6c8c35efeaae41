package dev.segwire.tm1637;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.segwire.Config;
import dev.segwire.Display;
import dev.segwire.Key;
import dev.segwire.Keypad;
import dev.segwire.sim.Conformance;
import dev.segwire.sim.Simulator;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The family on the simulator, against bytes from the datasheet. */
class Tm1637Test {
    private final Simulator sim = new Simulator();

    @AfterEach
    void theWireKeptTheDatasheet() {
        assertThat(sim.breaches()).isEmpty();
    }

    @Test
    void bothVariantsConform() {
        Conformance.checkChip(new Tm1637());
        Conformance.checkChip(new Tm1651());
        Conformance.checkChip(new Tm1637(), Config.of("sim.reply-edge=fall", "sim.ack-edge=rise"));
        new Tm1637().layouts().forEach(layout -> Conformance.checkLayout(layout, new Tm1637()));
    }

    @Test
    void aClockSendsAllOfRamAndThenOnlyWhatChanges() {
        try (Display clock = open("chip=tm1637", "layout=clock")) {
            clock.show("12:34");
            clock.show("12:35");
            clock.off();
            clock.setBrightness(8);
            clock.on();
            assertThat(String.join(" | ", sim.chip().frames()))
                    .isEqualTo("40 | c0 06 db 4f 66 00 00 | 8b | 40 | c3 6d | 80 | 40 | c0 06 db 4f 6d 00 00 | 8f");
        }
    }

    @Test
    void robotDynsDigitsRunBackwardsInThrees() {
        try (Display display = open("chip=tm1637", "layout=robotdyn-6")) {
            display.show("123456");
            assertThat(sim.chip().ram()).containsExactly(0x4F, 0x5B, 0x06, 0x7D, 0x6D, 0x66);
            display.show("1.2345.6");
            assertThat(sim.text()).isEqualTo("1.2345.6");
        }
    }

    @Test
    void theBatteryBarFillsFromBitZero() {
        try (Display bar = open("chip=tm1651", "layout=battery-bar")) {
            List.of("bar1", "bar2", "bar7", "frame").forEach(name -> bar.setIndicator(name, true));
            assertThat(sim.chip().ram()).containsExactly(0x43, 0x40, 0x40, 0x40);
            assertThatIllegalArgumentException().isThrownBy(() -> bar.writeRam(0, 0x80));
        }
    }

    @Test
    void aHeldKeyStaysDownAndWritesStillArrive() {
        try (Display display = open("chip=tm1637")) {
            Keypad keypad = display.keypad().orElseThrow();
            display.show("1");
            sim.chip().press("K2 SG3");
            sim.advance(Duration.ofMillis(30));
            for (int read = 0; read < 3; read++) {
                assertThat(keypad.pressed()).map(Key::id).contains("K2 SG3");
            }
            display.show("7");
            assertThat(sim.chip().frames()).endsWith("40", "42 ed", "40", "c0 07");
        }
    }

    @Test
    void twoChipsAreOneDisplayWithBothChipsKeys() {
        try (Display display = open("chip=tm1637", "sim.chips=2")) {
            display.show("123456789012");
            assertThat(sim.chip(1).ram()).containsExactly(0x07, 0x7F, 0x6F, 0x3F, 0x06, 0x5B);
            sim.chip(1).press("K1 SG8");
            sim.advance(Duration.ofMillis(30));
            assertThat(display.keypad().orElseThrow().pressed()).map(Key::id).contains("chip2 K1 SG8");
        }
    }

    @Test
    void aPowerDipHealsAtTheNextRefreshOrChangeOfBrightness() {
        try (Display display = open("chip=tm1651")) {
            display.show("1234");
            for (Runnable next :
                    List.<Runnable>of(() -> sim.advance(Duration.ofSeconds(3)), () -> display.setBrightness(1))) {
                sim.chip().powerCycle();
                next.run();
                assertThat(sim.text()).isEqualTo("1234");
            }
        }
    }

    private Display open(String... settings) {
        return sim.segwire().open(Config.of(settings).with("transport", "sim"));
    }
}
