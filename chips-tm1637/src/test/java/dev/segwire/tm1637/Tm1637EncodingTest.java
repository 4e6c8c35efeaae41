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

class Tm1637EncodingTest {
    @Property(seed = "1637", generation = GenerationMode.EXHAUSTIVE)
    void aChangeIsOneFrameFromItsFirstGridToItsLast(@ForAll @IntRange(min = 1, max = 0b111111) int grids) {
        Frames frames = new Frames();
        new Tm1637Driver(6, 0xFF).writeChanges(new Lit(0, 1, true, false), new Lit(grids, 1, true, false), frames);
        int first = Integer.numberOfTrailingZeros(grids);
        StringBuilder expected = new StringBuilder("40 | c" + first);
        for (int rest = grids >> first; rest != 0; rest >>= 1) {
            expected.append(rest % 2 == 1 ? " 01" : " 00");
        }
        assertThat(frames).hasToString(expected.toString());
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
