package dev.segwire.internal.panel;

import dev.segwire.Snapshot;
import dev.segwire.internal.link.Frozen;
import dev.segwire.internal.link.Link;
import dev.segwire.internal.link.State;
import dev.segwire.spi.Scheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * What the application wants shown, and the one lock under which that is changed and sent. A change goes between
 * {@link #enter()} and {@link #leave()}; every other method but {@code close} needs the lock held.
 */
public final class Panel {
    /** Bounded, because a shutdown hook may be waiting on the very thread that called {@code System.exit}. */
    private static final Duration CLOSE_WAIT = Duration.ofSeconds(5);

    private final DeferringLock lock = new DeferringLock();
    private final Link link;
    private final Scheduler.Worker worker;
    private final State state;
    private final Consumer<byte[]> picture;
    private final List<Runnable> onClose = new ArrayList<>();
    private final List<Runnable> onAbandon = new ArrayList<>();
    private final Refresher refresher;
    private boolean started;
    private boolean keysInUse;
    private boolean batching;
    private volatile boolean closed;

    /** Which thread is the display's just now. In a simulator it is whichever moves the time. */
    private volatile @Nullable Thread inTask;

    /** {@code picture} fills in the RAM that is wanted. */
    public Panel(Link link, Scheduler scheduler, Duration refresh, Consumer<byte[]> picture) {
        this.link = link;
        this.picture = picture;
        this.worker = scheduler.worker("segwire-display");
        state = link.wanted().settings();
        state.on = true;
        refresher = new Refresher(this, refresh);
        link.observe(() -> {
            if (!link.health().isOk()) {
                refresher.retrySoon();
            }
        });
    }

    /** The brightness and power that are wanted. */
    public State state() {
        return state;
    }

    /** Whether no task can run for as long as this thread waits. Needs no lock. */
    public boolean isHeldUpByCaller() {
        return lock.isHeld() || Thread.currentThread().equals(inTask);
    }

    /** Whether this thread is inside {@link #batch}. Needs no lock. */
    public boolean isBatching() {
        return lock.isHeld() && batching;
    }

    public void enter() {
        lock.lock();
        if (closed) {
            leave();
            throw new IllegalStateException("The display is closed. Open it again to use it");
        }
    }

    public void leave() {
        lock.unlock();
    }

    /** Runs a change under the lock. The hottest paths call enter and leave instead, which allocates nothing. */
    public void change(Runnable change) {
        enter();
        try {
            change.run();
        } finally {
            leave();
        }
    }

    public <T> T call(Supplier<T> change) {
        enter();
        try {
            return change.get();
        } finally {
            leave();
        }
    }

    /** Reads under the lock, even after closing. */
    public <T> T peek(Supplier<T> query) {
        lock.lock();
        try {
            return query.get();
        } finally {
            leave();
        }
    }

    /** Runs a task under the lock, unless the panel has closed. */
    public void ifOpen(Runnable task) {
        lock.lock();
        try {
            if (!closed) {
                task.run();
            }
        } finally {
            leave();
        }
    }

    /** Runs a task on the display's thread, under the lock, unless the panel has closed by then. */
    public void later(long delayNanos, Runnable task) {
        worker.schedule(delayNanos, () -> {
            inTask = Thread.currentThread();
            try {
                ifOpen(task);
            } finally {
                inTask = null;
            }
        });
    }

    /** Holds back a call into the application's code until the lock is free. */
    public void afterUnlock(Runnable task) {
        lock.defer(task);
    }

    /** Adds something to do, under the lock, on closing. */
    public void onClose(Runnable task) {
        onClose.add(task);
    }

    /** Adds something to do instead, with no lock, if a stuck thread holds that. */
    public void onAbandon(Runnable task) {
        onAbandon.add(task);
    }

    /** Sets something to do before each refresh. */
    public void onRefresh(Runnable task) {
        refresher.precedeWith(task);
    }

    /** Sends the state, which now includes a picture. */
    public void show() {
        start();
        send();
    }

    /** Sends the state if a picture has been given. Before that, it would blank what an earlier program left. */
    public void send() {
        if (sendIfPossible()) {
            link.requireHealth();
        }
    }

    /** Makes the next transfer send the whole state. */
    public void doubtChips() {
        link.forget();
    }

    /** The same where there is no caller to tell of a failure, which the link logs. Says whether it tried. */
    public boolean sendIfPossible() {
        if (!started || batching) {
            return false;
        }
        compose(link.wanted());
        link.send();
        return true;
    }

    /** Sends whatever the chips need to scan their keys. */
    public void readyKeys() {
        if (batching) {
            throw new IllegalStateException("Read the keys before or after update(), not inside it");
        }
        keysInUse = true;
        start();
        sendIfPossible();
    }

    /** Takes note that a key has ended the chips' sleep. */
    public void wake() {
        state.asleep = false;
    }

    /** What the chips are meant to hold now. */
    public Snapshot snapshot(int chips) {
        State now = new State(link.wanted().ram.length, state.steps);
        compose(now);
        return new Frozen(now.ram, chips, state.on && !state.asleep ? state.level() : 0);
    }

    /** Runs changes and sends none of them. If they throw, the state is put back and {@code undo} runs. */
    public void batch(Runnable changes, Runnable undo) {
        State before = state.settings();
        boolean wasStarted = started;
        boolean nested = batching;
        boolean whole = false;
        batching = true;
        try {
            changes.run();
            whole = true;
        } finally {
            batching = nested;
            if (!whole) {
                undo.run();
                state.copySettingsFrom(before);
                started = wasStarted;
            }
        }
    }

    public void start() {
        if (!started) {
            started = true;
            refresher.start();
        }
    }

    public void close() {
        if (isBatching()) {
            afterUnlock(this::close);
            return;
        }
        if (!lock.lockWithin(CLOSE_WAIT)) {
            closed = true;
            worker.close();
            onAbandon.forEach(Runnable::run);
            LoggerFactory.getLogger(Panel.class)
                    .warn("The display was closed while another thread was stuck in it, so its wires are still held.");
            return;
        }
        try {
            if (!closed) {
                closed = true;
                afterUnlock(worker::close);
                try {
                    onClose.forEach(Runnable::run);
                } finally {
                    link.close();
                }
            }
        } finally {
            leave();
        }
    }

    private void compose(State wanted) {
        wanted.copySettingsFrom(state);
        // A chip that is off scans no keys, so with keys in use "off" is a blank picture.
        if (!state.on && keysInUse) {
            Arrays.fill(wanted.ram, (byte) 0);
        } else {
            picture.accept(wanted.ram);
        }
        wanted.on |= keysInUse;
    }
}
