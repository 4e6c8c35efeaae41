package dev.segwire.sim.internal.chips;

import dev.segwire.spi.Messages;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/**
 * Switches, and a chip's scan of them. A set of keys is a mask, whose bits each chip chooses. Scans are not stepped
 * through: their outcome is worked out when it is needed.
 */
final class KeyMatrix {
    private final Map<String, Long> keys;
    private final long debounceNanos;
    private final LongConsumer watcher;
    private final long[] changedAt = new long[Long.SIZE];
    private long held;
    private long accepted;
    private boolean scanning = true;

    /** The watcher is told each set of keys that the chip accepts, in order. */
    KeyMatrix(Map<String, Long> keys, long debounceNanos, LongConsumer watcher) {
        this.keys = keys;
        this.debounceNanos = debounceNanos;
        this.watcher = watcher;
    }

    void set(String id, boolean down, long now) {
        long mask = find(id);
        settle(now);
        long next = down ? held | mask : held & ~mask;
        for (long changed = held ^ next; changed != 0; changed &= changed - 1) {
            changedAt[Long.numberOfTrailingZeros(changed)] = now;
        }
        held = next;
    }

    void scan(boolean on, long now) {
        settle(now);
        if (on && !scanning) {
            Arrays.fill(changedAt, now);
        }
        scanning = on;
    }

    /** Makes the chip find each held key anew. */
    void forget(long now) {
        accepted = 0;
        Arrays.fill(changedAt, now);
    }

    /** The keys that are down, whether or not the chip has seen them. */
    long held() {
        return held;
    }

    /** Accepts each change that has lasted, oldest first, and returns the keys that the chip takes to be down. */
    long settle(long now) {
        while (scanning && held != accepted) {
            long oldest = Long.MAX_VALUE;
            long together = 0;
            for (long changed = held ^ accepted; changed != 0; changed &= changed - 1) {
                long at = changedAt[Long.numberOfTrailingZeros(changed)];
                if (at <= oldest) {
                    together = (at == oldest ? together : 0) | Long.lowestOneBit(changed);
                    oldest = at;
                }
            }
            if (now - oldest < debounceNanos) {
                break;
            }
            accepted ^= together;
            watcher.accept(accepted);
        }
        return accepted;
    }

    private long find(String id) {
        for (Map.Entry<String, Long> key : keys.entrySet()) {
            if (Messages.isSameName(key.getKey(), id)) {
                return key.getValue();
            }
        }
        List<String> ids = keys.entrySet().stream()
                .filter(key -> Long.bitCount(key.getValue()) == 1)
                .map(Map.Entry::getKey)
                .toList();
        throw new IllegalArgumentException("There is no key " + Messages.quote(id) + ". Name one by its wiring, from "
                + ids.get(0) + " to " + ids.get(ids.size() - 1));
    }
}
