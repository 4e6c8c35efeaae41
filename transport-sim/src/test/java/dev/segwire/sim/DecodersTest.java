package dev.segwire.sim;

import static dev.segwire.spi.BusKind.I2C;
import static dev.segwire.spi.BusKind.SHIFT_CHAIN;
import static dev.segwire.spi.BusKind.THREE_WIRE;
import static dev.segwire.spi.BusKind.TWO_WIRE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.sim.Breach.Kind;
import dev.segwire.sim.Emulator.Quirk;
import dev.segwire.spi.BusKind;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each bus moved by hand, so that no mistake of the engine's can hide one of a decoder's. */
class DecodersTest {
    @ParameterizedTest
    @EnumSource(names = {"THREE_WIRE", "SHIFT_CHAIN"})
    void eachTimeOfAStrobedBusIsHeldToTheNanosecond(BusKind bus) {
        assertThat(kindsAfter(bus, host -> {})).isEmpty();
        assertThat(kindsAfter(bus, host -> host.setup--)).containsExactly(Kind.SETUP);
        assertThat(kindsAfter(bus, host -> host.low--)).contains(Kind.CLOCK_LOW);
        assertThat(kindsAfter(bus, host -> host.high--)).containsExactly(Kind.CLOCK_PERIOD);
        assertThat(kindsAfter(bus, host -> host.endSetup--)).containsExactly(Kind.HOLD);
        assertThat(kindsAfter(bus, host -> host.gap--)).containsExactly(Kind.BUS_FREE);
    }

    @ParameterizedTest
    @EnumSource(names = {"THREE_WIRE", "SHIFT_CHAIN"})
    void aStrobeMustNotRiseInsideAByte(BusKind bus) {
        Host host = new Host(new ToyEmulator(bus));
        host.start();
        host.sendByte(0);
        host.sendByte(0);
        host.clock(0, host.high);
        host.end();
        assertThat(host.kinds()).containsExactly(Kind.PARTIAL_BYTE);
    }

    @Test
    void aThreeWireChipIgnoresTheClockWhileItsStrobeIsHigh() {
        Host host = new Host(new ToyEmulator(THREE_WIRE));
        host.sendByte(1);
        host.sendByte(0x11);
        host.send("02 22");
        assertThat(host.chip.frames()).containsExactly("02 22");
    }

    @ParameterizedTest
    @CsvSource({"800, 3600, ", "799, 3600, BYTE_WAIT", "800, 3599, CLOCK_PERIOD"})
    void aThreeWireReplyNeedsAWaitAndASlowerClock(int wait, int high, Kind expected) {
        Host host = new Host(new ToyEmulator(THREE_WIRE));
        host.chip.press("K0");
        host.chip.press("K22");
        host.start();
        host.byteHigh = wait;
        host.sendByte(7);
        host.high = high;
        assertThat(List.of(host.readByte(), host.readByte(), host.readByte())).containsExactly(0x01, 0x00, 0x40);
        host.end();
        assertThat(host.chip.frames()).containsExactly("07 01 00 40");
        assertThat(host.kinds()).isEqualTo(expected == null ? List.of() : List.of(expected));
    }

    @Test
    void aShortFrameLeavesAFarChipWithItsNeighboursOldWord() {
        Host host = new Host(new ToyEmulator(SHIFT_CHAIN), "sim.chips=2");
        host.send("01 bb 01 aa");
        assertThat(host.simulator.chips()).extracting(chip -> chip.ram()[0]).containsExactly(0xAA, 0xBB);
        host.send("00 00");
        assertThat(host.simulator.chip(1).ram()).startsWith(0xAA);
        assertThat(host.simulator.breaches())
                .singleElement()
                .matches(b -> b.kind() == Kind.BAD_LENGTH && b.chip() == 1);
    }

    @Test
    void onlyAChipWithNoChipSelectTakesAWordThatCameBeforeTheStrobe() {
        Host load = new Host(new ToyEmulator(SHIFT_CHAIN, Quirk.SHIFTS_UNSELECTED));
        Host select = new Host(new ToyEmulator(SHIFT_CHAIN));
        for (Host host : List.of(load, select)) {
            host.sendByte(1);
            host.sendByte(0x5B);
            host.start();
            host.end();
            assertThat(host.kinds()).isEmpty();
        }
        assertThat(load.chip.frames()).containsExactly("01 5b");
        assertThat(select.chip.frames()).containsExactly("00 00");
    }

    @Test
    void anI2cChipAnswersOnlyItsAddress() {
        Host host = new Host(new ToyEmulator(I2C), "i2c.address=0x31");
        assertThat(host.send("60 01 11")).isFalse();
        assertThat(host.send("62 | 62 01 22")).isTrue();
        assertThat(host.chip.frames()).containsExactly("62", "62 01 22");
        assertThat(host.chip.ram()).startsWith(0x22);
        assertThat(host.kinds()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"001, 61 01 00 40, ", "1, 61 01, ", "000, 61 01 00 40, READ_ACKED", "11, 61 01 ff, BAD_LENGTH"})
    void anI2cReplyGoesOnWhileTheHostAcknowledges(String ninthBits, String frame, Kind expected) {
        Host host = new Host(new ToyEmulator(I2C));
        host.high = 3600;
        host.chip.press("K0");
        host.chip.press("K22");
        host.start();
        host.sendByte(0x60);
        host.sendByte(7);
        // A repeated START.
        host.clock(1, host.high);
        host.start();
        host.sendByte(0x61);
        for (int i = 0; i < ninthBits.length(); i++) {
            host.readByte();
            host.clock(ninthBits.charAt(i) - '0', host.high);
        }
        host.end();
        assertThat(host.chip.frames()).containsExactly("60 07", frame);
        assertThat(host.kinds()).isEqualTo(expected == null ? List.of() : List.of(expected));
    }

    @ParameterizedTest
    @CsvSource({"fall, true", "rise, false"})
    void anAckThatEndsOnTheRiseIsMissedAfterItAndIsNoEnd(String edge, boolean seen) {
        Host host = new Host(new ToyEmulator(TWO_WIRE), "sim.ack-edge=" + edge);
        assertThat(host.send("01 5b")).isEqualTo(seen);
        assertThat(host.chip.frames()).containsExactly("01 5b");
    }

    @ParameterizedTest
    @CsvSource({"fall, 85", "rise, 170"})
    void aReplyOnTheRiseIsOneBitLateBeforeItAndIsNoStartOrEnd(String edge, int beforeTheRise) {
        Host host = new Host(new ToyEmulator(TWO_WIRE), "sim.reply-edge=" + edge);
        host.high = 3600;
        List.of("K0", "K2", "K4", "K6").forEach(host.chip::press);
        assertThat(host.read(7, 1)).isEqualTo(0x55);
        host.samplesEarly = true;
        assertThat(host.read(7, 1)).isEqualTo(beforeTheRise);
        assertThat(host.chip.frames()).containsExactly("07 55", "07 55");
        assertThat(host.kinds()).isEmpty();
    }

    @Test
    void aChipThatAcknowledgesItsOwnReplyAcceptsAnyNinthClockOrNone() {
        Host host = new Host(new ToyEmulator(TWO_WIRE, Quirk.ACKS_OWN_REPLY));
        host.high = 3600;
        host.read(7, 0);
        host.start();
        host.sendByte(7);
        host.readByte();
        assertThat(host.clock(1, host.high)).as("the chip's own ACK").isZero();
        host.end();
        host.start();
        host.sendByte(7);
        host.readByte();
        host.end();
        host.send("06 00");
        assertThat(host.chip.frames()).containsExactly("07 00", "07 00", "07 00", "06 00");
        assertThat(host.kinds()).isEmpty();
    }

    @Test
    void garbageIsShownOnlyOnceRamMatters() {
        Host host = new Host(new ToyEmulator(THREE_WIRE));
        host.send("06 01 | 05 01");
        assertThat(host.simulator.text()).isEqualTo("8.8.8.8.");
        assertThat(host.kinds()).isEmpty();
        host.send("06 00");
        assertThat(host.kinds()).containsExactly(Kind.GARBAGE_SHOWN);
    }

    private static List<Kind> kindsAfter(BusKind bus, Consumer<Host> mistake) {
        Host host = new Host(new ToyEmulator(bus));
        host.byteHigh = host.high;
        mistake.accept(host);
        host.send("01 55 | 02 aa");
        return host.kinds();
    }
}
