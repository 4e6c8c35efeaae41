package dev.segwire.sim;

import dev.segwire.spi.Ticker;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** One chip's last frames, and its first breaches, as the later ones mostly follow from those. */
final class ChipLog {
    private static final int MOST_FRAMES = 256;
    private static final int MOST_BREACHES = 100;

    /** Room for a command and the 64 grids that a chip may have, and for some overrun. */
    private static final int MOST_BYTES = 72;

    private final int chip;
    private final Ticker clock;
    private final List<Breach> breaches = new ArrayList<>();
    private final byte[] current = new byte[MOST_BYTES];
    private final byte[] ring = new byte[MOST_FRAMES * MOST_BYTES];
    private final int[] lengths = new int[MOST_FRAMES];
    private long frames;

    ChipLog(int chip, Ticker clock) {
        this.chip = chip;
        this.clock = clock;
    }

    void breach(Breach.Kind kind, String detail) {
        if (breaches.size() < MOST_BREACHES) {
            breaches.add(new Breach(kind, chip, clock.nanos(), detail));
        }
    }

    void addByte(int index, int value) {
        if (index < MOST_BYTES) {
            current[index] = (byte) value;
        }
    }

    void endFrame(int length) {
        int slot = (int) (frames++ % MOST_FRAMES);
        lengths[slot] = Math.min(length, MOST_BYTES);
        System.arraycopy(current, 0, ring, slot * MOST_BYTES, lengths[slot]);
    }

    List<String> frames() {
        List<String> text = new ArrayList<>();
        for (long frame = Math.max(0, frames - MOST_FRAMES); frame < frames; frame++) {
            int slot = (int) (frame % MOST_FRAMES);
            text.add(HexFormat.ofDelimiter(" ").formatHex(ring, slot * MOST_BYTES, slot * MOST_BYTES + lengths[slot]));
        }
        return List.copyOf(text);
    }

    List<Breach> breaches() {
        return List.copyOf(breaches);
    }

    void clear() {
        frames = 0;
        breaches.clear();
    }
}
