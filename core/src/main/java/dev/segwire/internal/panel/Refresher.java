package dev.segwire.internal.panel;

import java.time.Duration;

/** Sends the whole state at a steady rate, since a chip cannot always tell that it has lost it. */
final class Refresher {
    /** A chip that comes back should not have to wait for the end of a long period. */
    private static final long RETRY_NANOS = 50_000_000;

    private final Panel panel;
    private final long period;
    private Runnable preparation = () -> {};
    private boolean refreshing;
    private boolean retrying;

    /** With a zero period nothing is ever sent unasked. */
    Refresher(Panel panel, Duration period) {
        this.panel = panel;
        this.period = period.toNanos();
    }

    void precedeWith(Runnable task) {
        preparation = task;
    }

    void start() {
        if (period > 0 && !refreshing) {
            refreshing = true;
            panel.later(period, this::refresh);
        }
    }

    /** Follows up a failure. If the retry fails too, that calls this again. */
    void retrySoon() {
        if (period > RETRY_NANOS && !retrying) {
            retrying = true;
            panel.later(RETRY_NANOS, () -> {
                retrying = false;
                panel.sendIfPossible();
            });
        }
    }

    private void refresh() {
        try {
            preparation.run();
            panel.doubtChips();
            panel.sendIfPossible();
        } finally {
            panel.later(period, this::refresh);
        }
    }
}
