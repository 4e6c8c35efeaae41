package dev.segwire.max7219;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.Config;
import dev.segwire.Display;
import dev.segwire.MatrixDisplay;
import dev.segwire.Segwire;
import dev.segwire.sim.Conformance;
import dev.segwire.sim.Simulator;
import dev.segwire.spi.Chip;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The family on the simulator, against words from the datasheet. */
class Max7219Test {
    private static final Segwire INSTALLED = Segwire.discover();

    private Simulator sim = new Simulator();

    @Test
    void bothVariantsAndTheLayoutsConform() {
        for (Chip chip : List.of(new Max7219(), new Max7221())) {
            Conformance.checkChip(chip);
            assertThat(chip.layouts()).hasSize(2).allSatisfy(layout -> Conformance.checkLayout(layout, chip));
        }
    }

    @Test
    void everyRegisterIsSetBeforeShutdownEnds() {
        try (Display display = open("max7219", "layout=max7219-8", "brightness=8")) {
            display.show("12.3");
            display.show("12.4");
            display.off();
            assertThat(sim.chip().frames())
                    .containsExactly(
                            "0f 00", "09 00", "0b 07", "0a 0f", "01 00", "02 00", "03 00", "04 00", "05 00", "06 79",
                            "07 ed", "08 30", "0c 01", "06 33", "0c 00");
        }
    }

    @Test
    void withNoLayoutDigitZeroIsLeftmost() {
        try (Display display = open("max7221")) {
            display.show("0123456.7");
            // Table 5's segments, with the dot in bit 7.
            assertThat(sim.chip().ram()).containsExactly(0x7E, 0x30, 0x6D, 0x79, 0x33, 0x5B, 0xDF, 0x70);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 3, 01 80", "7, 0, 3, 01 01", "8, 2, 2, 03 80", "31, 7, 0, 08 01"})
    void theFirstOfFourFc16sIsOnTheRight(int x, int y, int chip, String word) {
        try (MatrixDisplay sign = (MatrixDisplay) open("max7219", "layout=fc-16", "bus.chips=4")) {
            sign.clear();
            sign.setPixel(x, y, true);
            for (int other = 0; other < 4; other++) {
                assertThat(sim.chip(other).frames()).endsWith("0c 01", other == chip ? word : "00 00");
            }
        }
    }

    @Test
    void sixtyFourChipsAreOneDisplay() {
        try (Display display = open("max7221", "bus.chips=64", "bus.speed=max")) {
            String digits = "0123456789".repeat(52).substring(0, 512);
            display.show(digits);
            assertThat(sim.text()).isEqualTo(digits);
            assertThat(sim.breaches()).isEmpty();
        }
    }

    @Test
    void aPowerDipStaysDarkUntilTheRefresh() {
        try (Display display = open("max7219", "bus.chips=2")) {
            display.show("1234567887654321");
            sim.chip(1).powerCycle();
            display.setBrightness(2);
            assertThat(sim.chip(1).isOn()).isFalse();
            sim.advance(Duration.ofSeconds(3));
            assertThat(sim.text()).isEqualTo("1234567887654321");
            assertThat(sim.breaches()).isEmpty();
        }
    }

    @Property(seed = "7219", tries = 60)
    void aChangeIsOneWordForEachRegisterThatDiffers(
            @ForAll @Size(8) List<@IntRange(max = 255) Integer> digits, @ForAll @IntRange(min = 1, max = 16) int step) {
        sim = new Simulator();
        try (Display display = open("max7219", "brightness=1/16")) {
            display.clear();
            sim.chip().clearLog();
            display.update(() -> {
                display.writeRam(0, digits.stream().mapToInt(Integer::intValue).toArray());
                display.setBrightnessStep(step);
            });
        }
        List<String> words = new ArrayList<>(step == 1 ? List.of() : List.of("0a %02x".formatted(step - 1)));
        IntStream.range(0, 8)
                .filter(digit -> digits.get(digit) != 0)
                .forEach(digit -> words.add("%02x %02x".formatted(digit + 1, digits.get(digit))));
        assertThat(sim.chip().frames()).isEqualTo(words);
    }

    private Display open(String chip, String... settings) {
        return sim.attachTo(INSTALLED)
                .open(Config.of(settings).with("chip", chip).with("transport", "sim"));
    }
}
