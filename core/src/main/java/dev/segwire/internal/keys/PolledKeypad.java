package dev.segwire.internal.keys;

import dev.segwire.Key;
import dev.segwire.KeyEvent;
import dev.segwire.Keypad;
import dev.segwire.internal.link.Link;
import dev.segwire.internal.panel.Panel;
import dev.segwire.internal.time.Callback;
import dev.segwire.spi.KeyReader;
import dev.segwire.spi.Scheduler;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A keypad that reads the chips under the panel's lock, on demand or in the background. */
public final class PolledKeypad implements Keypad {
    /** Bounds the events kept for a program that called {@link #poll()} once and then only listens. */
    private static final int MOST_UNPOLLED = 1024;

    private final Panel panel;
    private final Link link;
    private final Scheduler scheduler;
    private final KeyOptions options;
    private final Gestures gestures;
    private final Scanner scanner;
    private final long period;
    private final List<Listener> listeners = new ArrayList<>();
    private final Deque<KeyEvent> unpolled = new ArrayDeque<>();
    private final Runnable backgroundScan = this::scanInBackground;
    private boolean everPolled;
    private boolean scanning;
    private boolean woken;

    public PolledKeypad(Panel panel, Link link, Scheduler scheduler, KeyReader reader, KeyOptions options) {
        this.panel = panel;
        this.link = link;
        this.scheduler = scheduler;
        this.options = options;
        gestures = new Gestures(options, this::dispatch);
        scanner = new Scanner(link, scheduler, reader, options.keys(), gestures);
        period = Math.max(options.poll(), reader.rescan().toNanos());
        panel.onClose(() -> List.copyOf(listeners).forEach(this::remove));
    }

    @Override
    public List<Key> keys() {
        return options.all();
    }

    @Override
    public Optional<Key> pressed() {
        return allPressed().stream().reduce((earlier, later) -> later);
    }

    @Override
    public List<Key> allPressed() {
        return panel.call(() -> {
            scanOrThrow();
            if (scanner.awaitFreshReply()) {
                scanOrThrow();
            }
            return gestures.held();
        });
    }

    @Override
    public List<KeyEvent> poll() {
        return panel.call(() -> {
            everPolled = true;
            scanOrThrow();
            List<KeyEvent> events = List.copyOf(unpolled);
            unpolled.clear();
            return events;
        });
    }

    @Override
    public Subscription listen(Consumer<KeyEvent> target) {
        return panel.call(() -> {
            Listener listener = new Listener(new Callback<>("key", target, scheduler));
            if (listeners.isEmpty()) {
                scanner.skipPast();
                gestures.forgetClicks();
            }
            listeners.add(listener);
            // The first read is made now, so that no key touched after this call is taken for a leftover.
            if (!panel.isBatching()) {
                scan();
            }
            if (!scanning) {
                scanning = true;
                panel.later(panel.isBatching() ? 0 : period, backgroundScan);
            }
            return () -> panel.ifOpen(() -> remove(listener));
        });
    }

    private void remove(Listener listener) {
        if (listeners.remove(listener)) {
            listener.finish();
            panel.afterUnlock(listener::close);
        }
    }

    private void scanInBackground() {
        scanning = !listeners.isEmpty();
        if (scanning) {
            try {
                scan();
            } finally {
                panel.later(period, backgroundScan);
            }
        }
    }

    /** The keys of a chain work while any of its chips does. */
    private void scanOrThrow() {
        if (!scan()) {
            link.requireHealth();
        }
    }

    private boolean scan() {
        panel.readyKeys();
        boolean answered = scanner.scan();
        if (woken) {
            // Sent now, or a sleep that is asked for before the next scan would look like no change.
            woken = false;
            panel.sendIfPossible();
        }
        return answered;
    }

    private void dispatch(KeyEvent event) {
        if (event.type() == KeyEvent.Type.PRESS && link.wanted().asleep) {
            // A sleeping chip reports a new key only once that key has woken it.
            panel.wake();
            woken = true;
        }
        if (everPolled) {
            if (unpolled.size() == MOST_UNPOLLED) {
                unpolled.removeFirst();
            }
            unpolled.add(event);
        }
        for (Listener listener : listeners) {
            listener.offer(event);
        }
    }
}
