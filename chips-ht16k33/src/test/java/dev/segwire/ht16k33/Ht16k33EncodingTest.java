package dev.segwire.ht16k33;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.spi.ChipState;
import dev.segwire.spi.Frames;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class Ht16k33EncodingTest {
    /** Nine clocks for each byte, the chip's address among them, and one for the END. */
    private static int clocks(int frames, int dataBytes) {
        return frames * (9 + 9 + 1) + dataBytes * 9;
    }

    @Property(seed = "1633", tries = 200)
    void changesArriveAndEachGapIsCrossedTheCheaperWay(@ForAll @Size(16) boolean[] changed) {
        Frames frames = new Frames();
        new Ht16k33Driver().writeChanges(new Shown(new boolean[16], 1), new Shown(changed, 1), frames);
        boolean[] arrived = new boolean[16];
        int bytes = 0;
        for (int frame = 0; frame < frames.count(); frame++) {
            for (int i = 1; i < frames.length(frame); i++, bytes++) {
                arrived[frames.get(frame, 0) + i - 1] = frames.get(frame, i) == 0xA5;
            }
        }
        assertThat(arrived).isEqualTo(changed);

        int[] at = IntStream.range(0, 16).filter(address -> changed[address]).toArray();
        int cheapest = IntStream.range(0, at.length)
                .map(i -> i == 0 ? clocks(1, 1) : Math.min(clocks(1, 1), clocks(0, at[i] - at[i - 1])))
                .sum();
        assertThat(clocks(frames.count(), bytes)).isEqualTo(cheapest);
    }

    @Property(seed = "1633", generation = GenerationMode.EXHAUSTIVE)
    void aStepIsOneCommand(@ForAll @IntRange(min = 2, max = 16) int step) {
        Frames frames = new Frames();
        new Ht16k33Driver().writeChanges(new Shown(new boolean[16], 1), new Shown(new boolean[16], step), frames);
        assertThat(frames).hasToString("e" + Integer.toHexString(step - 1));
    }

    @Property(seed = "1633", generation = GenerationMode.EXHAUSTIVE)
    void eachBitIsItsKeyAndOneAboveK13IsRefused(
            @ForAll @IntRange(max = 2) int ks, @ForAll @IntRange(max = 15) int bit) {
        byte[] reply = new byte[6];
        reply[2 * ks + bit / 8] = (byte) (1 << (bit % 8));
        assertThat(new Ht16k33Keys().down(reply))
                .isEqualTo(bit < 13 ? Optional.of(Set.of("K" + (bit + 1) + " KS" + ks)) : Optional.empty());
    }

    /** A lit chip that holds A5 at some addresses. */
    private static final class Shown implements ChipState {
        private final boolean[] marked;
        private final int step;

        Shown(boolean[] marked, int step) {
            this.marked = marked;
            this.step = step;
        }

        @Override
        public int ram(int address) {
            return marked[address] ? 0xA5 : 0;
        }

        @Override
        public int brightness() {
            return (step + 1) / 2;
        }

        @Override
        public int brightnessStep() {
            return step;
        }

        @Override
        public boolean on() {
            return true;
        }

        @Override
        public boolean asleep() {
            return false;
        }
    }
}
