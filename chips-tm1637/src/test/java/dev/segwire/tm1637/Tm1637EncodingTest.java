package dev.segwire.tm1637;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.spi.ChipState;
import dev.segwire.spi.Frames;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class Tm1637EncodingTest {
    @Property(seed = "1637", generation = GenerationMode.EXHAUSTIVE)
    void aChangeFollowsTheWriteCommand(@ForAll @IntRange(max = 5) int grid) {
        Frames frames = new Frames();
        new Tm1637Driver(6, 0xFF).writeChanges(new Lit(0, 1, true, false), new Lit(1 << grid, 1, true, false), frames);
        assertThat(frames).hasToString("40 | c" + grid + " 01");
    }

    @Test
    void runsAreJoinedOverOneGridButNotTwo() {
        Frames frames = new Frames();
        new Tm1637Driver(6, 0xFF).writeChanges(new Lit(0, 1, true, false), new Lit(0b100101, 1, true, false), frames);
        assertThat(frames).hasToString("40 | c0 01 00 01 | c5 01");
    }

    @Property(seed = "1637", generation = GenerationMode.EXHAUSTIVE)
    void everyLevelFollowsAllOfRam(@ForAll @IntRange(min = 2, max = 8) int level) {
        Frames frames = new Frames();
        new Tm1637Driver(4, 0x7F).writeChanges(new Lit(1, 1, true, false), new Lit(1, level, true, false), frames);
        assertThat(frames).hasToString("40 | c0 01 00 00 00 | 8" + "89abcdef".charAt(level - 1));
    }

    /** K1 counts down from F7 and K2 from EF. The TM1651 has no K2 and no SG8. */
    @Property(seed = "1637", generation = GenerationMode.EXHAUSTIVE)
    void everyByteIsItsKeyOrIsRefused(@ForAll @IntRange(max = 255) int code) {
        Optional<Set<String>> key = code == 0xFF
                ? Optional.of(Set.of())
                : code < 0xE8 || code > 0xF7
                        ? Optional.empty()
                        : Optional.of(Set.of(code >= 0xF0 ? "K1 SG" + (0xF8 - code) : "K2 SG" + (0xF0 - code)));
        byte[] reply = {(byte) code};
        assertThat(new Tm1637().keyReader().orElseThrow().down(reply)).isEqualTo(key);
        assertThat(new Tm1651().keyReader().orElseThrow().down(reply)).isEqualTo(key.filter(any -> code > 0xF0));
    }

    /** A chip whose grids hold the bits of a mask. */
    private record Lit(int grids, int brightness, boolean on, boolean asleep) implements ChipState {
        @Override
        public int ram(int grid) {
            return (grids >> grid) & 1;
        }
    }
}
