package dev.segwire.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.Config;
import dev.segwire.Display;
import dev.segwire.Segwire;
import dev.segwire.sim.Breach.Kind;
import dev.segwire.spi.Protocol;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The emulators can fail: each rule is broken on its own, and a time by a single nanosecond. */
class BreachTest {
    @ParameterizedTest
    @ValueSource(strings = {"tm1640", "ms1650"})
    void theLeastTimesAreEnough(String chip) {
        assertThat(kindsAfter(chip, host -> {})).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "tm1640, 600, 400, ",
        "tm1640, 601, 399, CLOCK_HIGH",
        "tm1640, 399, 601, CLOCK_LOW",
        "tm1640, 499, 500, CLOCK_PERIOD",
        "ms1650, 150, 100, ",
        "ms1650, 151,  99, CLOCK_HIGH",
        "ms1650,  99, 151, CLOCK_LOW",
        "ms1650, 124, 125, CLOCK_PERIOD",
    })
    void clockPulses(String chip, int low, int high, Kind expected) {
        List<Kind> kinds = kindsAfter(chip, host -> {
            host.low = low;
            host.high = high;
            host.byteHigh = 1000;
        });
        assertThat(kinds).isEqualTo(expected == null ? List.of() : List.of(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tm1640", "ms1650"})
    void timesAroundData(String chip) {
        assertThat(kindsAfter(chip, host -> host.setup--)).containsExactly(Kind.SETUP);
        assertThat(kindsAfter(chip, host -> host.startHold--)).containsExactly(Kind.HOLD);
        assertThat(kindsAfter(chip, host -> host.endSetup--)).containsExactly(Kind.HOLD);
        assertThat(kindsAfter(chip, host -> host.gap--)).containsExactly(Kind.BUS_FREE);
        assertThat(kindsAfter(chip, host -> host.setup = host.low)).containsExactly(Kind.SAME_INSTANT);
    }

    @Test
    void aTm1640NeedsItsWaitAfterAByte() {
        assertThat(kindsAfter("tm1640", host -> host.byteHigh--)).containsExactly(Kind.BYTE_WAIT);
    }

    @Test
    void aStartTooSoonAfterTheClockRises() {
        Host host = new Host("tm1640");
        host.clock(1, 99);
        host.startHold = 1000;
        host.send("40");
        assertThat(host.kinds()).containsExactly(Kind.HOLD);
    }

    @ParameterizedTest
    @CsvSource({
        "tm1640, 00, BAD_COMMAND",
        "tm1640, 41, BAD_COMMAND",
        "tm1640, 42, BAD_COMMAND",
        "tm1640, 90, BAD_COMMAND",
        "tm1640, 40 | d0 00, BAD_COMMAND",
        "tm1640, 48, TEST_MODE",
        "tm1640, c0 00, MODE_UNSET",
        "tm1640, 40 00, BAD_LENGTH",
        "tm1640, 80 00, BAD_LENGTH",
        "tm1640, 44 | c0 01 02, BAD_LENGTH",
        "tm1640, 40 | cf 01 02, OVERRUN",
        "tm1640, 40 | c0 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 | 88, GARBAGE_SHOWN",
        "ms1650, 4a 00, BAD_COMMAND",
        "ms1650, 69 00, BAD_COMMAND",
        "ms1650, 68, BAD_LENGTH",
        "ms1650, 68 01 02, BAD_LENGTH",
        "ms1650, 68 00 | 6a 00 | 6e 00 | 48 01, GARBAGE_SHOWN",
    })
    void malformedFrames(String chip, String frames, Kind expected) {
        Host host = new Host(chip);
        host.send(frames);
        assertThat(host.kinds()).containsExactly(expected);
    }

    @Test
    void anEndInsideAByteVoidsThatByteAlone() {
        Host host = new Host("tm1640");
        host.send("40 | c0 11 22");
        host.start();
        host.sendByte(0xC0);
        host.sendByte(0x33);
        host.clock(1, host.high);
        host.end();
        assertThat(host.kinds()).containsExactly(Kind.PARTIAL_BYTE);
        assertThat(host.chip.ram()).startsWith(0x33, 0x22);
    }

    @Test
    void aStartInMidFrameBeginsANewFrame() {
        Host host = new Host("ms1650");
        host.start();
        host.clock(0, host.high);
        host.clock(1, host.high);
        assertThat(host.send("68 5b")).isTrue();
        assertThat(host.kinds()).containsExactly(Kind.PARTIAL_BYTE);
        assertThat(host.chip.ram()).startsWith(0x5B);
    }

    @Test
    void theHostMustNotAcknowledgeAKeyCode() {
        Host host = new Host("ms1650");
        host.read(0x4F, 0);
        assertThat(host.kinds()).containsExactly(Kind.READ_ACKED);
    }

    @Test
    void aProtocolThatDrivesDataHighFightsTheAck() {
        AlteredChip chip = AlteredChip.of("ms1650")
                .withProtocol(right -> new Protocol(
                        right.bitOrder(), false, right.timing(), right.defaultHertz(), right.powerOnReset()));
        Simulator simulator = new Simulator();
        try (Display display = simulator.attachTo(Segwire.of(chip)).open(Config.of("chip=ms1650", "transport=sim"))) {
            display.writeRam(0, 0xFF);
        }
        assertThat(simulator.breaches()).extracting(Breach::kind).contains(Kind.CONTENTION);
    }

    @Test
    void aBreachSaysWhatWasSeenAndWhatIsNeeded() {
        Host host = new Host("tm1640");
        host.startHold = 60;
        host.send("40");
        assertThat(host.chip.breaches().get(0))
                .hasToString("HOLD on chip 0 at 60 ns: the hold of START lasted 60 ns, and needs 100");
    }

    @Test
    void logsKeepTheFirstBreachesAndTheLastFrames() {
        Host host = new Host("tm1640");
        host.send("48");
        for (int frame = 0; frame < 300; frame++) {
            host.send("00");
        }
        host.send("40 | c0" + " 00".repeat(100));
        assertThat(host.chip.breaches()).hasSize(100);
        assertThat(host.kinds()).startsWith(Kind.TEST_MODE);
        assertThat(host.chip.frames())
                .hasSize(256)
                .startsWith("00")
                .element(254)
                .isEqualTo("40");
        host.chip.clearLog();
        assertThat(host.chip.breaches()).isEmpty();
        assertThat(host.chip.frames()).isEmpty();
    }

    private static List<Kind> kindsAfter(String chip, Consumer<Host> mistake) {
        Host host = new Host(chip);
        mistake.accept(host);
        host.send(chip.equals("tm1640") ? "40 | c0 55 aa" : "68 55 | 6a aa");
        return host.kinds();
    }
}
