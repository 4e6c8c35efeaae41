package dev.segwire.internal.motion;

import dev.segwire.Animation;
import dev.segwire.internal.panel.Panel;
import dev.segwire.spi.Scheduler;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** One motion running in time. The methods of {@link Animation} are the application's; the others need the lock. */
final class Run implements Animation {
    final Motion motion;
    private final Animator animator;
    private final Panel panel;
    private final Scheduler scheduler;
    private final long stepNanos;
    private final Runnable nextStep = this::step;
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>() {
        @Override
        public boolean cancel(boolean mayInterrupt) {
            boolean wasRunning = running;
            Run.this.cancel();
            return wasRunning;
        }
    };
    private long index;
    private long due;
    private volatile boolean running = true;

    /** How often a failed update has taken back its end. An end from before that is never announced. */
    private volatile int revivals;

    Run(Motion motion, long stepNanos, Animator animator, Panel panel, Scheduler scheduler) {
        this.motion = motion;
        this.stepNanos = stepNanos;
        this.animator = animator;
        this.panel = panel;
        this.scheduler = scheduler;
        due = scheduler.nanos();
    }

    @Override
    public void cancel() {
        panel.ifOpen(() -> {
            if (running) {
                running = false;
                if (motion.stop(false)) {
                    send();
                }
                end(Outcome.CANCELLED);
            }
        });
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public CompletableFuture<Outcome> completion() {
        return outcome;
    }

    @Override
    public Outcome await() throws InterruptedException {
        if (!outcome.isDone() && panel.isBatching()) {
            throw new IllegalStateException("No animation moves inside update(). Await it afterwards");
        }
        scheduler.runUntilDone(outcome);
        try {
            return outcome.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    void step() {
        if (!running) {
            return;
        }
        running = motion.step(index++);
        if (!running && motion.clears()) {
            animator.stopAllBut(this);
        }
        send();
        if (running) {
            // After a stall it goes on from now, and does not race to catch up.
            long now = scheduler.nanos();
            due = due + stepNanos - now > 0 ? due + stepNanos : now;
            panel.later(due - now, nextStep);
        } else {
            end(Outcome.FINISHED);
        }
    }

    /** Ends it early, and says whether that changed the state. The caller sends it. */
    boolean stop(boolean replaced) {
        end(Outcome.CANCELLED);
        return motion.stop(replaced);
    }

    /** Takes back an end that came while the lock has been held. Its next step is still scheduled. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // It is written only under the lock.
    void revive() {
        revivals++;
        running = true;
    }

    private void end(Outcome how) {
        running = false;
        animator.forget(this);
        int revivalsAtEnd = revivals;
        panel.afterUnlock(() -> {
            if (revivals == revivalsAtEnd) {
                outcome.complete(how);
            }
        });
    }

    private void send() {
        try {
            panel.send();
        } catch (RuntimeException e) {
            panel.afterUnlock(() -> outcome.completeExceptionally(e));
        }
    }
}
