package dev.segwire.tm1650;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.spi.Chip;
import dev.segwire.spi.ChipState;
import dev.segwire.spi.Driver;
import dev.segwire.spi.Frames;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class Fd6551Test {
    /** The chip reads no setting. */
    private final Driver driver = new Fd6551().driver(null);

    @Property(seed = "6551", generation = GenerationMode.EXHAUSTIVE)
    void theBrightestIsCodeZeroAndFollowsAllOfRam(@ForAll @IntRange(min = 1, max = 8) int level) {
        Frames frames = new Frames();
        driver.writeChanges(
                new OneDigit(1, 0x06, level % 8 + 1, true, false), new OneDigit(1, 0x06, level, true, false), frames);
        assertThat(frames).hasToString("66 00 | 68 06 | 6a 00 | 6c 00 | 6e 00 | 48 0" + "fdb97531".charAt(level - 1));
    }

    @Property(seed = "6551", tries = 100)
    void aDigitIsOneFrame(@ForAll @IntRange(max = 4) int digit, @ForAll @IntRange(min = 1, max = 0x7F) int segments) {
        Frames frames = new Frames();
        driver.writeChanges(
                new OneDigit(digit, 0, 8, true, false), new OneDigit(digit, segments, 8, true, false), frames);
        assertThat(frames)
                .hasToString("%s %02x"
                        .formatted(List.of("66", "68", "6a", "6c", "6e").get(digit), segments));
    }

    @Test
    void offIsOneFrameAndThereAreNoDotsKeysOrSleep() {
        Frames frames = new Frames();
        driver.writeChanges(new OneDigit(0, 0, 8, true, false), new OneDigit(0, 0, 8, false, false), frames);
        assertThat(frames).hasToString("48 00");
        assertThat(driver.usableBits(4)).isEqualTo(0x7F);
        assertThat(new Fd6551().keyReader()).isEmpty();
        assertThat(new Fd6551().canSleep()).isFalse();
    }

    @Test
    void eachMakerHasItsOwnLeastSupply() {
        assertThat(List.<Chip>of(new Ms1650(), new Tm1650(), new Fd6551()))
                .map(chip -> chip.datasheet().supply().minVolts())
                .containsExactly(2.5, 3.0, 3.3);
    }

    private record OneDigit(int digit, int segments, int brightness, boolean on, boolean asleep) implements ChipState {
        @Override
        public int ram(int grid) {
            return grid == digit ? segments : 0;
        }
    }
}
