package dev.segwire.internal.motion;

import dev.segwire.internal.link.State;
import dev.segwire.internal.text.Bits;
import java.util.Arrays;

/** Moves the brightness a level a step. Level 0 stands for fading out: the picture goes, and the brightness returns. */
public final class Fade implements Motion {
    public static final int OUT = 0;

    private final State state;
    private final byte[] area;
    private final int from;
    private final int to;

    public Fade(State state, byte[] area, int to) {
        this.state = state;
        this.area = area;
        this.from = state.level();
        this.to = to;
    }

    public int steps() {
        return Math.max(1, Math.abs(to - from));
    }

    @Override
    public boolean clears() {
        return to == OUT;
    }

    /** Only to a whole new picture: a field that ticks must not make fading impossible. */
    @Override
    public boolean yieldsTo(byte[] drawn) {
        return Bits.covers(drawn, area);
    }

    @Override
    public boolean step(long index) {
        int level = from + (int) index * Integer.signum(to - from);
        if (level == OUT) {
            Arrays.fill(state.ram, (byte) 0);
        }
        state.setLevel(level == OUT ? from : level);
        return index < steps();
    }

    @Override
    public boolean stop(boolean replaced) {
        if (clears()) {
            state.setLevel(from);
        } else if (replaced) {
            state.setLevel(to);
        }
        return clears() || replaced;
    }
}
