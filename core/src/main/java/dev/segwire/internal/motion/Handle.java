package dev.segwire.internal.motion;

import dev.segwire.Animation;
import dev.segwire.internal.panel.Panel;
import dev.segwire.spi.Scheduler;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** An application's hold on a run. Nothing here needs the lock. */
final class Handle implements Animation {
    private final Run run;
    private final Animator animator;
    private final Panel panel;
    private final Scheduler scheduler;
    private final Completion completion = new Completion();

    Handle(Run run, Animator animator, Panel panel, Scheduler scheduler) {
        this.run = run;
        this.animator = animator;
        this.panel = panel;
        this.scheduler = scheduler;
    }

    @Override
    public void cancel() {
        panel.ifOpen(() -> animator.cancel(run));
    }

    @Override
    public boolean isRunning() {
        return run.isRunning();
    }

    @Override
    public CompletableFuture<Outcome> completion() {
        return completion;
    }

    @Override
    public Outcome await() throws InterruptedException {
        requireProgress();
        scheduler.runUntilDone(completion);
        try {
            return completion.get();
        } catch (CancellationException e) {
            return Outcome.CANCELLED;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    /** Runs the application's stages, so the lock must be free. */
    void complete(Outcome outcome, @Nullable Throwable failure) {
        if (completion.cancelled) {
            completion.completeExceptionally(new CancellationException());
        } else if (failure != null) {
            completion.completeExceptionally(failure);
        } else {
            completion.complete(outcome);
        }
    }

    private void requireProgress() {
        if (!completion.isDone() && panel.isHeldUpByCaller()) {
            throw new IllegalStateException("No animation moves while you wait for it inside update() or on the"
                    + " display's thread. Wait afterwards, or add a stage to its completion()");
        }
    }

    private final class Completion extends CompletableFuture<Outcome> {
        private volatile boolean cancelled;

        /** The run stops first, so that the future's stages find it stopped. */
        @Override
        public boolean cancel(boolean mayInterrupt) {
            cancelled = true;
            Handle.this.cancel();
            return super.cancel(mayInterrupt);
        }

        @Override
        public Outcome get() throws InterruptedException, ExecutionException {
            requireProgress();
            return super.get();
        }

        @Override
        public Outcome join() {
            requireProgress();
            return super.join();
        }
    }
}
