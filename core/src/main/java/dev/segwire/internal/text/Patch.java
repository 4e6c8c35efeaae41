package dev.segwire.internal.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The LEDs of an area. */
public final class Patch {
    private final byte[] mask;
    private final int[] edgeDot;

    public Patch(byte[] mask) {
        this(mask, new int[0]);
    }

    /** The edge dot is the area's last, which is not its own while it stands in for a colon between two areas. */
    Patch(byte[] mask, int[] edgeDot) {
        this.mask = mask;
        this.edgeDot = edgeDot;
    }

    /** As bits of RAM. */
    public byte[] mask() {
        return mask;
    }

    public boolean overlaps(byte[] other) {
        return Bits.overlap(mask, other);
    }

    public boolean isWithin(byte[] other) {
        return Bits.covers(other, mask);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Patch that && Arrays.equals(mask, that.mask);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(mask);
    }

    int[] edgeDot() {
        return edgeDot;
    }
}
