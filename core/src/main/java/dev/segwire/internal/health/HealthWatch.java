package dev.segwire.internal.health;

import dev.segwire.Health;
import dev.segwire.Subscription;
import dev.segwire.internal.link.Link;
import dev.segwire.internal.panel.Panel;
import dev.segwire.internal.time.Callback;
import dev.segwire.spi.Scheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;

/** Tells applications of the link's health. */
public final class HealthWatch {
    /** A loose wire can change it many times a second, so a listener that lags loses the oldest. */
    private static final int MOST_WAITING = 64;

    private final Panel panel;
    private final Link link;
    private final Scheduler scheduler;
    private final List<Listener> listeners = new ArrayList<>();
    private volatile Health health;

    public HealthWatch(Panel panel, Link link, Scheduler scheduler) {
        this.panel = panel;
        this.link = link;
        this.scheduler = scheduler;
        health = link.health();
        link.observe(this::announce);
        panel.onClose(() -> List.copyOf(listeners).forEach(this::remove));
    }

    /** Needs no lock, so it answers while a transfer hangs. */
    public Health health() {
        return health;
    }

    public Subscription listen(Consumer<Health> target) {
        return panel.call(() -> {
            Listener listener =
                    new Listener(new Callback<>("outage", target, scheduler), new ArrayBlockingQueue<>(MOST_WAITING));
            listeners.add(listener);
            if (!health.isOk()) {
                listener.offer(health);
            }
            return () -> panel.ifOpen(() -> remove(listener));
        });
    }

    @SuppressWarnings("ReferenceEquality") // The link makes a new one at each change.
    private void announce() {
        if (link.health() != health) {
            health = link.health();
            listeners.forEach(listener -> listener.offer(health));
        }
    }

    private void remove(Listener listener) {
        if (listeners.remove(listener)) {
            panel.afterUnlock(listener.callback()::close);
        }
    }

    private record Listener(Callback<Health> callback, BlockingQueue<Health> waiting) {
        /** There are always at least as many tasks as entries, so the newest is never left behind. */
        void offer(Health next) {
            boolean dropped = waiting.remainingCapacity() == 0 && waiting.poll() != null;
            waiting.add(next);
            if (!dropped) {
                callback.later(this::deliver);
            }
        }

        private void deliver() {
            Health next = waiting.poll();
            if (next != null) {
                callback.call(next);
            }
        }
    }
}
