package dev.segwire.web.internal.http;

import dev.segwire.spi.Scheduler;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One server's threads, and the limit on how long each waits for its client.
 *
 * <p>The JDK reads a request on the executor's thread, and its own timeouts are shared by every server in the JVM. But
 * it blocks on a channel, which an interrupt closes, so interrupting a thread that waits drops just that client.
 */
final class Workers implements Executor, AutoCloseable {
    static final int THREADS = 96;
    private static final int BACKLOG = 4000;

    /** How long a client may keep a thread waiting while another request needs one. */
    private static final long HURRIED = Duration.ofMillis(500).toNanos();

    /** How long closing waits for requests that are under way. */
    private static final long LAST_WORDS = Duration.ofMillis(400).toNanos();

    private static final long TICK = Duration.ofMillis(100).toNanos();

    private final long patience;
    private final ExecutorService threads = Executors.newCachedThreadPool(Workers::daemon);
    private final Scheduler.Worker watchdog = Scheduler.system().worker("segwire-http-watchdog");
    private final Deque<Runnable> backlog = new ArrayDeque<>();

    /** The threads that wait for their clients, and since when. The longest wait is first. */
    private final Map<Thread, Long> waiting = new LinkedHashMap<>();

    private int busy;
    private boolean watching;

    Workers(Duration patience) {
        this.patience = patience.toNanos();
    }

    static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "segwire-http");
        thread.setDaemon(true);
        return thread;
    }

    /** The JDK calls this at a request's first byte, and closes the connection if it throws. */
    @Override
    public synchronized void execute(Runnable exchange) {
        if (busy < THREADS) {
            threads.execute(() -> work(exchange));
            busy++;
        } else if (backlog.size() < BACKLOG) {
            backlog.add(exchange);
        } else {
            throw new RejectedExecutionException("Too many requests at once");
        }
    }

    /** From now on this thread waits for its client, and is interrupted if that takes too long. */
    synchronized void startWaiting() {
        waiting.putIfAbsent(Thread.currentThread(), System.nanoTime());
        watch();
    }

    /** From now on this thread is not interrupted, so it may call a display. */
    synchronized void stopWaiting() {
        if (waiting.remove(Thread.currentThread()) == null) {
            // The watchdog struck just as the wait ended.
            Thread.interrupted();
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            backlog.clear();
        }
        threads.shutdownNow();
        watchdog.close();
        try {
            threads.awaitTermination(LAST_WORDS, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void work(Runnable first) {
        for (Runnable exchange = first; exchange != null; exchange = next()) {
            startWaiting();
            try {
                exchange.run();
            } catch (Error e) {
                // The JDK lets only errors out. This thread is reported as if it had died, and keeps its place.
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
            }
        }
    }

    /** Requests take turns. But behind one that stalled there may be a crowd of them, which the newest need not wait for. */
    private synchronized @Nullable Runnable next() {
        boolean dropped = !waiting.containsKey(Thread.currentThread());
        stopWaiting();
        if (backlog.isEmpty()) {
            busy--;
        }
        return dropped ? backlog.pollLast() : backlog.pollFirst();
    }

    /** The watchdog sleeps for good while no thread waits. */
    private void watch() {
        if (!watching && !waiting.isEmpty()) {
            watching = true;
            watchdog.schedule(TICK, this::dropStalled);
        }
    }

    private synchronized void dropStalled() {
        long now = System.nanoTime();
        int needed = backlog.size();
        for (Iterator<Map.Entry<Thread, Long>> oldest = waiting.entrySet().iterator(); oldest.hasNext(); needed--) {
            Map.Entry<Thread, Long> wait = oldest.next();
            if (now - wait.getValue() < (needed > 0 ? HURRIED : patience)) {
                break;
            }
            wait.getKey().interrupt();
            oldest.remove();
        }
        watching = false;
        watch();
    }
}
