package dev.segwire.web.internal;

import dev.segwire.Key;
import dev.segwire.sim.SimulatedChip;
import dev.segwire.sim.Simulator;
import dev.segwire.spi.Scheduler;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;

/** A simulator, and the hands that work its keys and its power from afar. Chips count from 1. */
public final class Bench implements AutoCloseable {
    /** How long a key stays up or down at least. It outlasts the slowest emulator's debounce and a poll together. */
    private static final long SETTLE = Duration.ofMillis(120).toNanos();

    /** How long a key stays down unless it is pressed again. */
    private static final long LEASE = Duration.ofSeconds(2).toNanos();

    private final Simulator simulator;
    private final Scheduler time = Scheduler.system();
    private final Scheduler.Worker leases = time.worker("segwire-page-keys");
    private final Map<Key, Finger> fingers = new ConcurrentHashMap<>();
    private final Set<Integer> unplugged = new ConcurrentSkipListSet<>();

    Bench(Simulator simulator) {
        this.simulator = simulator;
    }

    Simulator simulator() {
        return simulator;
    }

    /** Returns once the key has moved, which it does no sooner than the chip can have noticed its last move. */
    void move(Key key, Move move) {
        Finger finger = fingers.computeIfAbsent(key, Finger::new);
        if (move != Move.RELEASE) {
            finger.press();
        }
        if (move != Move.PRESS) {
            finger.release();
        }
    }

    synchronized void befall(int number, Fault fault) {
        SimulatedChip chip = simulator.chip(number - 1);
        switch (fault) {
            case POWER_CUT -> {
                if (!unplugged.contains(number)) {
                    chip.powerCycle();
                }
            }
            case UNPLUG -> {
                chip.unplug();
                unplugged.add(number);
            }
            case PLUG -> {
                if (unplugged.remove(number)) {
                    chip.plug();
                }
            }
        }
    }

    List<Integer> unplugged() {
        return List.copyOf(unplugged);
    }

    @Override
    public void close() {
        leases.close();
        fingers.values().forEach(Finger::release);
    }

    enum Move {
        PRESS,
        RELEASE,
        TAP
    }

    enum Fault {
        POWER_CUT,
        UNPLUG,
        PLUG
    }

    private final class Finger {
        private final Key key;
        private boolean down;
        private long moved = time.nanos() - SETTLE;
        private long pressed;

        Finger(Key key) {
            this.key = key;
        }

        synchronized void press() {
            if (!down) {
                time.waitUntil(moved + SETTLE);
                down = true;
                moved = time.nanos();
            }
            // Also if it was down, as a power cut lets the emulator's keys go.
            simulator.press(key.id());
            pressed = time.nanos();
            leases.schedule(LEASE, this::expire);
        }

        synchronized void release() {
            if (down) {
                time.waitUntil(moved + SETTLE);
                down = false;
                moved = time.nanos();
                simulator.release(key.id());
            }
        }

        private synchronized void expire() {
            if (time.nanos() - pressed >= LEASE) {
                release();
            }
        }
    }
}
