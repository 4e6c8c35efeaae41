package dev.segwire.internal.motion;

import dev.segwire.internal.text.Canvas;

/** What an animation does, step by step: it draws content, lays an effect over content, or moves the brightness. */
public interface Motion {
    /** What {@link #step} returns when no step follows. */
    long END = -1;

    /**
     * Makes a step. The first is never the last, so no animation has ended by the time that its caller has it.
     *
     * @param elapsed the nanoseconds since it began
     * @return when the next step is due, counted likewise, or {@link #END}
     */
    long step(long elapsed);

    /** Whether new content on these bits of RAM takes its place. */
    boolean yieldsTo(byte[] drawn);

    /** Whether the last step completed a pass or period of something that may never end. */
    default boolean endedPass() {
        return false;
    }

    /** Applies its effect to a copy of the content, on its way to the chips. */
    default void applyTo(Canvas picture) {}

    /** Tidies up. */
    default void end(Ending how) {}

    /** A task that takes back what calls, as opposed to steps, have done to it since. */
    default Runnable checkpoint() {
        return () -> {};
    }

    /** Why a motion ended. */
    enum Ending {
        FINISHED,
        CANCELLED,
        REPLACED
    }
}
