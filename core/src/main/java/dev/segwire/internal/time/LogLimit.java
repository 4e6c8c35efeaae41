package dev.segwire.internal.time;

import dev.segwire.spi.Ticker;
import java.util.function.LongConsumer;

/** Keeps a fault that repeats from filling the log: a few lines a minute, and then a count of the rest. */
public final class LogLimit {
    private static final int LINES = 6;
    private static final long WINDOW_NANOS = 60_000_000_000L;

    private final Ticker ticker;
    private final LongConsumer logSkipped;
    private long windowEnd;
    private long lines;

    /** {@code logSkipped} is given the number of lines that were left out. */
    public LogLimit(Ticker ticker, LongConsumer logSkipped) {
        this.ticker = ticker;
        this.logSkipped = logSkipped;
    }

    /** Counts a line, and says whether to write it. */
    public synchronized boolean allows() {
        tick();
        if (lines == 0) {
            windowEnd = ticker.nanos() + WINDOW_NANOS;
        }
        return ++lines <= LINES;
    }

    /** Logs the count if its minute is over. */
    public synchronized void tick() {
        if (lines > 0 && ticker.nanos() - windowEnd >= 0) {
            flush();
        }
    }

    /** Logs the count now. */
    public synchronized void flush() {
        long skipped = lines - LINES;
        lines = 0;
        if (skipped > 0) {
            logSkipped.accept(skipped);
        }
    }
}
