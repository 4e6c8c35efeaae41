package dev.segwire.internal.motion;

import dev.segwire.DeviceException;
import dev.segwire.internal.motion.Motion.Ending;
import dev.segwire.internal.panel.Panel;
import dev.segwire.spi.Ticker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Makes the steps that are due, on the display's thread, and sends them as one. Every method needs the lock. */
final class Timekeeper {
    private final Panel panel;
    private final Scene scene;
    private final Ticker ticker;

    /** The wakings on order, soonest first. One cannot be called off, so none is ordered while another comes first. */
    private final Deque<Long> wakings = new ArrayDeque<>();

    Timekeeper(Panel panel, Scene scene, Ticker ticker) {
        this.panel = panel;
        this.scene = scene;
        this.ticker = ticker;
    }

    /** Sees to it that the display's thread wakes for the next step. */
    void planAhead() {
        Run first = null;
        for (Run run : scene.runs) {
            first = first == null || run.due - first.due < 0 ? run : first;
        }
        if (first != null && (wakings.isEmpty() || first.due - wakings.getFirst() < 0)) {
            wakings.addFirst(first.due);
            panel.later(first.due - ticker.nanos(), this::wake);
        }
    }

    /** Sends the state, and returns why that failed, if it did. */
    @Nullable
    DeviceException send() {
        try {
            panel.send();
            return null;
        } catch (DeviceException e) {
            return e;
        }
    }

    /** Reads the clocks again. A refresh wakes the thread anyway, and sends what they say. */
    void glanceAtClocks() {
        for (Run run : scene.runs) {
            if (run.motion instanceof Ticking) {
                step(run);
            }
        }
        planAhead();
    }

    private void wake() {
        wakings.removeFirst();
        List<Run> stepped = new ArrayList<>();
        try {
            for (Run run : scene.runs) {
                if (run.isRunning() && run.due - ticker.nanos() <= 0) {
                    stepped.add(run);
                    step(run);
                }
            }
            DeviceException failure = stepped.isEmpty() ? null : send();
            for (Run run : stepped) {
                if (failure != null) {
                    run.missed(failure);
                }
                if (run.isRunning() && run.motion.endedPass()) {
                    run.reportFailure();
                }
            }
        } finally {
            planAhead();
        }
    }

    private void step(Run run) {
        try {
            long next = run.motion.step(ticker.nanos() - run.origin);
            run.due = run.origin + next;
            if (next == Motion.END) {
                scene.end(run, Ending.FINISHED);
            }
        } catch (Throwable thrown) {
            run.broke(thrown);
            scene.end(run, Ending.CANCELLED);
            LoggerFactory.getLogger(Timekeeper.class).error("An animation failed, and has been stopped.", thrown);
        }
    }
}
