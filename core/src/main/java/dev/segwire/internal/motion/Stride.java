package dev.segwire.internal.motion;

/** The times of steps that must all be seen. They do not drift, but after a stall they do not race to catch up. */
final class Stride {
    private long due;

    /** When the step after this one is due. */
    long next(long elapsed, long delay) {
        due = (elapsed - due >= delay ? elapsed : due) + delay;
        return due;
    }
}
