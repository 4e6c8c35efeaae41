package dev.segwire;

import java.util.concurrent.CompletableFuture;

/** A scroll, blink, fade, clock or notice that runs in the background. */
public interface Animation {
    /** Stops it. A scroll stays where it is, and a blink ends lit. Does nothing if it has ended. */
    void cancel();

    /** Whether it is still moving. */
    boolean isRunning();

    /**
     * Completes when it ends. If a step could not be sent, it then fails with the first {@link DeviceException}; an
     * endless animation fails at the end of that pass or period. Either keeps time meanwhile, so that the picture is
     * right when the chip is back. Stages that are not async may run on the display's thread and must not block. The
     * future's {@code cancel} also stops the animation.
     */
    CompletableFuture<Outcome> completion();

    /**
     * Waits for {@link #completion()}, which for an endless animation comes only when another thread ends it. In a
     * simulator's virtual time it moves time on.
     *
     * @throws DeviceException if a step could not be sent
     * @throws IllegalStateException inside {@link Display#update} or on the display's thread, where no step can be made
     */
    Outcome await() throws InterruptedException;

    /** How an animation ended. */
    enum Outcome {
        /** It ran to its end. */
        FINISHED,
        /** It was cancelled or replaced, or the display was closed. */
        CANCELLED
    }
}
