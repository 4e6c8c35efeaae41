package dev.segwire.internal.motion;

import dev.segwire.internal.link.State;
import dev.segwire.internal.text.Patch;
import org.jspecify.annotations.Nullable;

/** Moves the brightness through the chip's own steps, evenly in time. */
public final class Fade implements Motion {
    private final State state;
    private final State from;
    private final State to;
    private final long nanos;

    /** The picture that it ends with. One that outlasts content has none. */
    private final @Nullable Patch picture;

    /** What a fade-out does in place of reaching step 0. */
    private final @Nullable Runnable clear;

    private Fade(State state, State to, long nanos, @Nullable Patch picture, @Nullable Runnable clear) {
        this.state = state;
        this.from = state.settings();
        this.to = to;
        this.nanos = nanos;
        this.picture = picture;
        this.clear = clear;
    }

    /** One that jumps to its level when the picture, if it is given one, is replaced. */
    public static Fade to(int level, long nanos, State state, @Nullable Patch picture) {
        State to = state.settings();
        to.setLevel(level);
        return new Fade(state, to, nanos, picture, null);
    }

    /** One that dims, clears, and gives the brightness back however it ends. */
    public static Fade out(long nanos, State state, Patch picture, Runnable clear) {
        return new Fade(state, state.settings(), nanos, picture, clear);
    }

    /** Whether it is the lasting fade that these would start. */
    public boolean isLasting(int level, long overNanos) {
        return picture == null && to.level() == level && nanos == overNanos;
    }

    @Override
    public long step(long elapsed) {
        int distance = (clear == null ? to.step() : 0) - from.step();
        int steps = Math.max(1, Math.abs(distance));
        long each = nanos / steps;
        long index = elapsed / each;
        if (index >= steps) {
            return END;
        }
        if (index > 0) {
            state.setStep(from.step() + (int) index * Integer.signum(distance));
        }
        return (index + 1) * each;
    }

    /** Only to a whole new picture: a field that ticks must not make fading impossible. */
    @Override
    public boolean yieldsTo(byte[] drawn) {
        return picture != null && picture.isWithin(drawn);
    }

    @Override
    public void end(Ending how) {
        if (clear != null || how != Ending.CANCELLED) {
            state.copyBrightnessFrom(to);
        }
        if (clear != null && how == Ending.FINISHED) {
            clear.run();
        }
    }
}
