package dev.segwire.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.segwire.Bitmap;
import dev.segwire.Config;
import dev.segwire.Segwire;
import dev.segwire.spi.BusKind;
import dev.segwire.spi.Chip;
import dev.segwire.spi.ChipState;
import dev.segwire.spi.Driver;
import dev.segwire.spi.Font;
import dev.segwire.spi.Frames;
import dev.segwire.spi.KeyScanner;
import dev.segwire.spi.NamedLayout;
import dev.segwire.spi.PixelFont;
import dev.segwire.spi.Protocol;
import dev.segwire.spi.SegmentFont;
import dev.segwire.spi.Timing;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConformanceTest {
    private final Segwire installed = Segwire.discover();
    private final Chip tm1640 = AlteredChip.builtIn("tm1640");
    private final Chip tm1650 = AlteredChip.builtIn("tm1650");

    @Test
    void allThatIsBuiltInConforms() {
        assertThat(installed.providers(Chip.class)).isNotEmpty().allSatisfy(Conformance::checkChip);
        Conformance.checkChip(tm1640, Config.of("address-mode=fixed"));
        assertThat(installed.providers(Font.class)).isNotEmpty().allSatisfy(Conformance::checkFont);
        assertThat(installed.providers(NamedLayout.class))
                .isNotEmpty()
                .allSatisfy(layout -> Conformance.checkLayout(layout, tm1640));
    }

    @ParameterizedTest
    @EnumSource
    void aSoundChipPassesOnEveryBusWithItsEmulatorGivenInCode(BusKind bus) {
        Conformance.checkChip(new ToyChip(bus), new ToyEmulator(bus), Config.of());
    }

    @ParameterizedTest
    @CsvSource({
        "TWO_WIRE,    FORGETS_TO_SAY_WRITE,    'after a key read, writeChanges'",
        "THREE_WIRE,  FORGETS_TO_SAY_WRITE,    'after a key read, writeChanges'",
        "I2C,         FORGETS_TO_SAY_WRITE,    'after a key read, writeChanges'",
        "TWO_WIRE,    SWITCHES_ON_ALONE,       unnoticed power dip",
        "THREE_WIRE,  SWITCHES_ON_ALONE,       unnoticed power dip",
        "I2C,         SWITCHES_ON_ALONE,       unnoticed power dip",
        "SHIFT_CHAIN, SWITCHES_ON_ALONE,       unnoticed power dip",
        "I2C,         USES_THE_PORTABLE_LEVEL, brightness 3",
        "SHIFT_CHAIN, LEAVES_THE_LAMP_TEST_ON, a mode where the LED",
        "SHIFT_CHAIN, SENDS_A_LONG_WORD,       not words of one length",
        "TWO_WIRE,    READS_TOO_FAST,          the clock period of a reply",
        "THREE_WIRE,  READS_TOO_MUCH,          BAD_LENGTH",
        "I2C,         READS_TOO_MUCH,          READ_ACKED",
    })
    void aFlawedChipFails(BusKind bus, ToyChip.Flaw flaw, String why) {
        assertFails(why, () -> Conformance.checkChip(new ToyChip(bus, flaw), new ToyEmulator(bus), Config.of()));
    }

    @Test
    void aMissingClassIsNamed() {
        assertFails(
                "needs a class that cannot be loaded", AlteredChip.of("tm1640").withDriver(right -> {
                    return (wanted, out) -> {
                        throw new NoClassDefFoundError("com/example/Gone");
                    };
                }));
    }

    @Test
    void aLayoutIsCheckedWithNoEmulatorAndOnAChainIfAsked() {
        Chip chip = new ToyChip(BusKind.SHIFT_CHAIN);
        NamedLayout wide = NamedLayout.of("wide", "indicator.far = 7:0\ndigits = 4");
        Conformance.checkLayout(wide, chip, Config.of("bus.chips=2"));
        assertFails("layout wide", () -> Conformance.checkLayout(wide, chip));
    }

    @Test
    void aDriverThatSwitchesOnTooSoonFails() {
        assertFails("GARBAGE_SHOWN", AlteredChip.of("tm1640").withDriver(right -> (wanted, out) -> {
            right.writeAll(wanted, out.frame(0x88));
        }));
    }

    @Test
    void aDriverThatBlanksTheDisplayFails() {
        assertFails("blanked a lit display", AlteredChip.of("tm1640").withDriver(right -> (wanted, out) -> {
            right.writeAll(wanted, out.frame(0x80));
        }));
    }

    @Test
    void aDriverThatLosesChangesFails() {
        assertFails("left the chip at", AlteredChip.of("tm1640").withDriver(right -> new Driver() {
            @Override
            public void writeAll(ChipState wanted, Frames out) {
                right.writeAll(wanted, out);
            }

            @Override
            public void writeChanges(ChipState shown, ChipState wanted, Frames out) {}
        }));
    }

    @Test
    void aWrongProtocolFails() {
        assertFails("CLOCK_PERIOD", AlteredChip.of("tm1640").withProtocol(right -> {
            Timing tooFast = new Timing(400, 900, 100, 100, 100, 1000, 1000);
            return new Protocol(right.bitOrder(), false, tooFast, 250_000, Duration.ZERO);
        }));
        assertFails("BAD_COMMAND", AlteredChip.of("tm1640").withProtocol(right -> {
            return new Protocol(Protocol.BitOrder.MSB_FIRST, false, right.timing(), 250_000, Duration.ZERO);
        }));
        assertFails("no ACK", AlteredChip.of("ms1650").withProtocol(right -> {
            return new Protocol(right.bitOrder(), true, right.timing(), 100_000, Duration.ofMillis(25));
        }));
    }

    @Test
    void aWrongKeyScannerFails() {
        record OneKey(List<String> keys, int command, int idleCode, Duration debounce) implements KeyScanner {
            @Override
            public Optional<Reading> decode(int code) {
                return Optional.of(new Reading("KI1 DIG1", (code & 0x40) != 0));
            }
        }
        AlteredChip chip = AlteredChip.of("ms1650");
        Duration enough = Duration.ofMillis(27);
        Conformance.checkChip(chip.withKeys(new OneKey(List.of("KI1 DIG1"), 0x4F, 0x2E, enough)));
        assertFails("idle code is 00", chip.withKeys(new OneKey(List.of(), 0x4F, 0, enough)));
        assertFails("KI2 DIG1 pressed", chip.withKeys(new OneKey(List.of("KI2 DIG1"), 0x4F, 0x2E, enough)));
        assertFails("KI1 DIG1 pressed", chip.withKeys(new OneKey(List.of("KI1 DIG1"), 0x4F, 0x2E, Duration.ZERO)));
    }

    @Test
    void aWrongFontFails() {
        record Same(String id, int segments, String characters, int shape) implements SegmentFont {
            @Override
            public OptionalInt glyph(int code) {
                return characters.indexOf(code) < 0 ? OptionalInt.empty() : OptionalInt.of(shape);
            }
        }
        record Squat(String id, int height) implements PixelFont {
            @Override
            public Optional<Bitmap> glyph(int code) {
                return Optional.of(Bitmap.of("#"));
            }
        }
        assertFails("id is blank", () -> Conformance.checkFont(new Same(" ", 7, "A", 1)));
        assertFails("7 or 14", () -> Conformance.checkFont(new Same("f", 8, "A", 1)));
        assertFails("U+0041 does not have", () -> Conformance.checkFont(new Same("f", 7, "A", 0x80)));
        assertFails("must be dark", () -> Conformance.checkFont(new Same("f", 7, " ", 1)));
        assertFails("another digit", () -> Conformance.checkFont(new Same("f", 7, "17", 6)));
        assertFails("no glyphs", () -> Conformance.checkFont(new Same("f", 7, "", 1)));
        assertFails("height", () -> Conformance.checkFont(new Squat("f", 5)));
        assertFails("neither", () -> Conformance.checkFont(() -> "f"));
    }

    @Test
    void aWrongLayoutFails() {
        record Wired(String id, String definition) implements NamedLayout {}
        Conformance.checkLayout(new Wired("board", "digit-order = 3,2,1,0"), tm1650);
        assertFails("layout board", () -> Conformance.checkLayout(new Wired("board", "digit-order = 1,1"), tm1650));
        assertFails("layout board", () -> Conformance.checkLayout(new Wired("board", "digit-order = 0-4"), tm1650));
    }

    private static void assertFails(String why, AlteredChip chip) {
        assertFails(why, () -> Conformance.checkChip(chip));
    }

    private static void assertFails(String why, Runnable check) {
        assertThatExceptionOfType(AssertionError.class).isThrownBy(check::run).withMessageContaining(why);
    }
}
