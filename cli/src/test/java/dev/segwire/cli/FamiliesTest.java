package dev.segwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.Segwire;
import dev.segwire.spi.Chip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command on every chip and bus. */
class FamiliesTest {
    static Stream<String> chips() {
        return Segwire.discover().providers(Chip.class).stream().map(Chip::id);
    }

    @ParameterizedTest
    @MethodSource("chips")
    void doctorLeavesThePictureAndBenchKeepsToTheUsableBits(String chip) {
        FakeHost host = FakeHost.segwire("-s chip=" + chip + " doctor");
        assertThat(host.status).as(host::output).isZero();
        host.run("-s chip=" + chip + " text 12");

        assertThat(host.run("-s chip=" + chip + " doctor").status)
                .as(host::output)
                .isZero();
        assertThat(host.simulator.text()).isEqualTo("12");
        assertThat(host.run("-s chip=" + chip + " bench --frames 2 --warm-up 0").status)
                .as(host::errors)
                .isZero();
        assertThat(host.simulator.breaches()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chip=tm1637 -s sim.chips=2            | K2 SG3
            chip=tm1638 -s sim.chips=2            | K3 KS8
            chip=ht16k33 -s i2c.address=0x71,0x74 | K13 KS2
            """)
    void eachChipOfAChainHasItsKeysAndItsProbe(String board, String key) {
        FakeHost host = new FakeHost().input("tap chip2 " + key).run("-s " + board + " keys");
        assertThat(host.output()).as(host::errors).isEqualTo("press chip2 " + key + "\nrelease chip2 " + key + "\n");

        host.simulator.chip(0).unplug();
        host.simulator.chip(1).press(key);
        host.sleep(Duration.ofMillis(100));

        assertThat(host.run("-s " + board + " doctor").output())
                .contains("Probe failed")
                .doesNotContainPattern("Chip 1: The \\w+ answers")
                .containsPattern("Chip 2: The \\w+ answers.*: " + key + " is down");
        assertThat(host.status).isEqualTo(1);
    }

    @Test
    void printedKeysAreTypedInTheirOrderAndSeveralCanBeDown() {
        FakeHost run = new FakeHost()
                .input("2\npress s1\npress S8\nrelease s1\n")
                .run("-s chip=tm1638 -s layout=led-and-key keys");

        assertThat(run.output().lines())
                .containsExactly("press s2", "release s2", "press s1", "press s8", "release s1", "release s8");
    }

    @ParameterizedTest
    @CsvSource({"tm1637, clk dio", "tm1638, clk dio stb", "ht16k33, clk dio", "max7219, clk dio stb"})
    void rawBytesReachRamAndTheWaveformHasTheBussSignals(String chip, String signals, @TempDir Path folder)
            throws IOException {
        Path vcd = folder.resolve("wires.vcd");

        FakeHost run = FakeHost.segwire("-s chip=" + chip + " raw ff 03 81 --output ram --vcd " + vcd);

        assertThat(run.output()).startsWith("ram=ff 03 81 00");
        assertThat(Files.readAllLines(vcd).stream()
                        .filter(line -> line.startsWith("$var"))
                        .map(line -> line.split(" ", -1)[4]))
                .containsExactly(signals.split(" ", -1));
    }

    /** The HT16K33's dimming command and the MAX7219's intensity register both count their 16 steps from 0. */
    @ParameterizedTest
    @CsvSource({"ht16k33, e4", "max7219, 0a 04"})
    void aChipsOwnBrightnessStepCanBeSet(String chip, String frame) {
        FakeHost run = FakeHost.segwire("-s chip=" + chip + " -s brightness=5/16 text 1");

        assertThat(run.simulator.chip().frames()).anyMatch(sent -> sent.endsWith(frame));
    }
}
