package dev.segwire.tm1638;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.spi.Chip;
import dev.segwire.spi.ChipState;
import dev.segwire.spi.Driver;
import dev.segwire.spi.Frames;
import dev.segwire.spi.KeyReader;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Tm1638EncodingTest {
    @Property(seed = "1638", tries = 200)
    void changesArriveInFramesThatBridgeOneByteButNeverTwo(@ForAll @IntRange(min = 1, max = 0xFFFF) int changed) {
        Frames frames = new Frames();
        new Tm1638Driver(Pinout.TM1638, 8).writeChanges(new Marks(0), new Marks(changed), frames);
        StringBuilder marks = new StringBuilder();
        IntStream.range(0, 16).forEach(address -> marks.append((changed >> address) & 1));
        String expected = Pattern.compile("1(0?1)*")
                .matcher(marks)
                .results()
                .map(run -> " | c%x%s".formatted(run.start(), run.group().replaceAll("[01]", " 0$0")))
                .reduce("40", String::concat);
        assertThat(frames).hasToString(expected);
    }

    @Test
    void aChipWithNoKeysKeepsItsDataCommand() {
        Frames frames = new Frames();
        new Tm1638Driver(Pinout.TM1620, 6).writeChanges(new Marks(0), new Marks(0b100), frames);
        assertThat(frames).hasToString("c2 01");
    }

    @ParameterizedTest
    @CsvSource({
        "tm1638, 8, 0x03FF",
        "tm1628, 4, 0x3BFF",
        "tm1628, 5, 0x1BFF",
        "tm1628, 6, 0x0BFF",
        "tm1628, 7, 0x03FF",
        "tm1618, 4, 0x381F",
        "tm1618, 5, 0x181F",
        "tm1618, 6, 0x081F",
        "tm1618, 7, 0x001F",
        "tm1620, 4, 0x30FF",
        "tm1620, 5, 0x10FF",
        "tm1620, 6, 0x00FF"
    })
    void eachModeTradesSegmentsForGrids(String chip, int grids, int segments) {
        Pinout pinout = Map.of(
                        "tm1638",
                        Pinout.TM1638,
                        "tm1628",
                        Pinout.TM1628,
                        "tm1618",
                        Pinout.TM1618,
                        "tm1620",
                        Pinout.TM1620)
                .get(chip);
        Driver driver = new Tm1638Driver(pinout, grids);
        for (int grid = 0; grid < pinout.grids(); grid++) {
            assertThat(driver.usableBits(2 * grid) | driver.usableBits(2 * grid + 1) << 8)
                    .isEqualTo(grid < grids ? segments : 0);
        }
    }

    @Test
    void keyBitsAreWhereTheDatasheetsPutThemAndSpareBitsAreIgnored() {
        assertThat(down(new Tm1638(), "88 88 88 a8")).contains(Set.of("K2 KS8"));
        assertThat(down(new Tm1628(), "01 08 e4 00 10")).contains(Set.of("K1 KS1", "K1 KS4", "K2 KS10"));
        assertThat(down(new Tm1618(), "12 ed 02")).contains(Set.of("K2 KS1", "K2 KS2", "K2 KS5"));
        assertThat(down(new Tm1638(), "ff ff ff ff")).isEmpty();
        assertThat(new Tm1620().keyReader()).isEmpty();
    }

    /** With no ACK, this is all that keeps a loose wire from pressing keys. */
    @Property(seed = "1638", generation = GenerationMode.EXHAUSTIVE)
    void aChipThatFallsSilentAtAnyBitPressesNoKey(@ForAll @IntRange(max = 39) int silentFrom) {
        for (Chip chip : List.of(new Tm1638(), new Tm1628(), new Tm1618())) {
            KeyReader keys = chip.keyReader().orElseThrow();
            byte[] reply = new byte[keys.replyBytes()];
            for (int i = 0; i < reply.length; i++) {
                reply[i] = (byte) (-1L << silentFrom >> (8 * i));
            }
            assertThat(keys.down(reply)).isIn(Optional.empty(), Optional.of(Set.of()));
        }
    }

    private static Optional<Set<String>> down(Chip chip, String reply) {
        KeyReader keys = chip.keyReader().orElseThrow();
        byte[] bytes = HexFormat.ofDelimiter(" ").parseHex(reply);
        assertThat(bytes).hasSize(keys.replyBytes());
        return keys.down(bytes);
    }

    /** A lit chip with a 1 at each address of a mask. */
    private record Marks(int addresses, int brightness, boolean on, boolean asleep) implements ChipState {
        Marks(int addresses) {
            this(addresses, 4, true, false);
        }

        @Override
        public int ram(int address) {
            return (addresses >> address) & 1;
        }
    }
}
