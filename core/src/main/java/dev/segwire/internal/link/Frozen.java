package dev.segwire.internal.link;

import dev.segwire.Led;
import dev.segwire.Snapshot;
import java.util.Objects;
import java.util.stream.IntStream;

/** A copy of a state, as applications see it. */
public final class Frozen implements Snapshot {
    private final byte[] ram;
    private final int chips;
    private final int brightness;

    /** A brightness of 0 means dark. */
    public Frozen(byte[] ram, int chips, int brightness) {
        this.ram = ram.clone();
        this.chips = chips;
        this.brightness = brightness;
    }

    @Override
    public int chips() {
        return chips;
    }

    @Override
    public int[] ram(int chip) {
        int grids = ram.length / chips;
        int first = Objects.checkIndex(chip, chips) * grids;
        return IntStream.range(first, first + grids)
                .map(grid -> ram[grid] & 0xFF)
                .toArray();
    }

    @Override
    public boolean isLit(Led led) {
        boolean exists = led.grid() >= 0 && led.grid() < ram.length && led.bit() >= 0 && led.bit() < 8;
        return exists && brightness > 0 && (ram[led.grid()] >> led.bit() & 1) == 1;
    }

    @Override
    public int brightness() {
        return brightness;
    }
}
