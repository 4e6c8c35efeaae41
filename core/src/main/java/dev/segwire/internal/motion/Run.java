package dev.segwire.internal.motion;

import dev.segwire.Animation.Outcome;
import dev.segwire.internal.text.Canvas;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One motion running in time, and what its application has yet to be told. Changing it needs the lock. */
final class Run {
    final Motion motion;

    /** The content that it belongs with: the picture's, or a notice's. */
    final Canvas canvas;

    /** When it began and when its next step is due, on the scheduler's clock. */
    final long origin;

    long due;

    private final Executor afterUnlock;
    private volatile boolean running = true;
    private volatile @Nullable Handle handle;
    private @Nullable Throwable failure;

    /** How often a failed update has taken back its end. An end from before that is never announced. */
    private volatile int revivals;

    Run(Motion motion, Canvas canvas, long origin, Executor afterUnlock) {
        this.motion = motion;
        this.canvas = canvas;
        this.origin = origin;
        this.afterUnlock = afterUnlock;
    }

    boolean isRunning() {
        return running;
    }

    /** A handle that is not done. One that has reported a failure is replaced, or a loop that awaits it would spin. */
    Handle handle(Function<Run, Handle> fresh) {
        Handle current = handle;
        if (current == null || current.completion().isDone()) {
            current = fresh.apply(this);
            handle = current;
            failure = null;
        }
        return current;
    }

    /** Notes that a step was not sent. The first such failure is reported at the end, or at that of a pass. */
    void missed(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
    }

    /** Notes what broke the motion itself, which matters more than any outage. */
    void broke(Throwable cause) {
        failure = cause;
    }

    void reportFailure() {
        Handle told = handle;
        Throwable cause = failure;
        if (told != null && cause != null) {
            handle = null;
            afterUnlock.execute(() -> told.complete(Outcome.CANCELLED, cause));
        }
    }

    /** The announcement waits for the lock to be free, and so includes a failure to send the last step. */
    void end(Motion.Ending how) {
        running = false;
        int revivalsAtEnd = revivals;
        afterUnlock.execute(() -> {
            if (revivals == revivalsAtEnd) {
                announce(how == Motion.Ending.FINISHED ? Outcome.FINISHED : Outcome.CANCELLED, failure);
            }
        });
        motion.end(how);
    }

    /** Ends it without the lock, which a stuck thread holds. */
    void abandon() {
        running = false;
        announce(Outcome.CANCELLED, null);
    }

    /** Takes back an end that came while the lock has been held. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // It is written only under the lock.
    void revive() {
        revivals++;
        running = true;
    }

    private void announce(Outcome outcome, @Nullable Throwable cause) {
        Handle told = handle;
        if (told != null) {
            told.complete(outcome, cause);
        }
    }
}
