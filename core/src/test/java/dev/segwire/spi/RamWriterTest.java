package dev.segwire.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RamWriterTest {
    private static final ChipState BLANK = new Digits("000000", 1, true, false);

    @ParameterizedTest
    @CsvSource({
        "0, 120304, c0 01 02 | c3 03 | c5 04",
        "1, 102003, c0 01 00 02 | c5 03",
        "2, 002003, c2 02 00 00 03",
        "2, 000000, ''"
    })
    void runsAreJoinedOverShortGaps(int longestGap, String ram, String frames) {
        RamWriter writer = RamWriter.autoIncrement(6, 0xC0, longestGap);
        ChipState wanted = new Digits(ram, 1, true, false);
        Frames out = new Frames();
        writer.writeChanges(BLANK, wanted, out);
        assertThat(out).hasToString(frames);
        assertThat(writer.differs(BLANK, wanted)).isEqualTo(!frames.isEmpty());
    }

    @Test
    void allOfRamIsOneFrameOrOneForEachAddress() {
        Frames out = new Frames();
        RamWriter.autoIncrement(3, 0xC0, 0).writeAll(BLANK, out);
        RamWriter.fixedAddress(3, 0x68, 2).writeAll(BLANK, out);
        assertThat(out).hasToString("c0 00 00 00 | 68 00 | 6a 00 | 6c 00");
    }

    @Test
    void addressesMustBeBytes() {
        assertThatIllegalArgumentException().isThrownBy(() -> RamWriter.fixedAddress(9, 0xF0, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> RamWriter.autoIncrement(0, 0xC0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> RamWriter.autoIncrement(4, 0xC0, -1));
    }

    private record Digits(String bytes, int brightness, boolean on, boolean asleep) implements ChipState {
        @Override
        public int ram(int grid) {
            return bytes.charAt(grid) - '0';
        }
    }
}
