package dev.segwire.internal.keys;

import dev.segwire.Key;
import dev.segwire.spi.KeyReader;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Works out presses and releases from the series of replies that one chip gives, and from the gaps in it. */
final class ChipKeys {
    /** How long a key stays down with no word from the chip. It outlasts a glitch, and is well short of a long press. */
    private static final long GRACE_NANOS = 200_000_000;

    private final KeyReader reader;
    private final Map<String, Key> keys;
    private final Gestures gestures;

    private byte @Nullable [] last;
    /** What the last reply said was down. */
    private Set<String> reported = Set.of();
    /** Those of them that have had their press. */
    private final Set<String> held = new LinkedHashSet<>();
    /** Down when the chip fell asleep and stopped looking. They count again once it has seen them up. */
    private final Set<String> muted = new TreeSet<>();
    /** Whether no reply has differed from the first, which may be left over from when the chip last scanned. */
    private boolean leftOver;

    private long scanningSince;
    private boolean garbled;
    private boolean unsure;
    private long unsureSince;

    /** The keys go by the ids that the reader gives them. */
    ChipKeys(KeyReader reader, Map<String, Key> keys, Gestures gestures) {
        this.reader = reader;
        this.keys = keys;
        this.gestures = gestures;
    }

    /** Whether a reply could make an event, now or by being the one that the next is compared with. */
    boolean needsProof(byte[] reply) {
        if (last == null && held.isEmpty()) {
            return !reader.down(reply).orElse(Set.of()).isEmpty()
                    || reader.lastReleased(reply).isPresent();
        }
        return isNews(reply);
    }

    /** Whether the last reply was one that a working chip never sends. */
    boolean isGarbled() {
        return garbled;
    }

    /** Sleep clears what a chip has gathered, so until it has rescanned, a key that is held into sleep reads as up. */
    boolean isPremature(byte[] reply, long nanosScanning) {
        return !muted.isEmpty()
                && nanosScanning < reader.rescan().toNanos()
                && reader.down(reply).equals(Optional.of(Set.of()));
    }

    private boolean isNews(byte[] reply) {
        return !Arrays.equals(reply, last);
    }

    /**
     * Takes the next reply.
     *
     * @param since when the chip last began to scan, which it does anew after any failure
     */
    void accept(byte[] reply, long now, long since, boolean asleep) {
        if (since != scanningSince) {
            scanningSince = since;
            doubt(since);
        }
        Set<String> down = isNews(reply) ? reader.down(reply).orElse(null) : reported;
        garbled = down == null;
        if (down == null) {
            miss(now);
            return;
        }
        Optional<String> released = reader.lastReleased(reply);
        // A chip that has restarted says "nothing" until it has scanned, whatever is down.
        boolean saysNothing = unsure && down.isEmpty() && released.isEmpty();
        if (saysNothing && !held.isEmpty() && now - unsureSince < GRACE_NANOS) {
            return;
        }
        unsure = false;

        boolean first = last == null;
        boolean news = isNews(reply);
        leftOver = first || (leftOver && !news);
        muted.retainAll(down);
        if (first && asleep) {
            muted.addAll(down);
        }
        releaseAllBut(down, !first && !saysNothing, now);
        // The release of a key never seen down is a tap that fell between two reads.
        if (news && !first && released.isPresent() && !reported.contains(released.get())) {
            gestures.press(key(released.get()), now);
            gestures.release(key(released.get()), true, now);
        }
        boolean gathered = first && !reader.rescan().isZero();
        pressOrHold(
                down, gathered || (leftOver && now - since < reader.debounce().toNanos()), now);
        reported = down;
        last = news ? reply.clone() : last;
    }

    /** Takes note that the chip could not be read. */
    void miss(long now) {
        doubt(now);
        if (now - unsureSince >= GRACE_NANOS) {
            releaseAllBut(Set.of(), false, now);
            skipPast();
        }
    }

    /** Releases the keys that are down as the chip falls asleep, and keeps them from waking it. */
    void sleep(long now) {
        releaseAllBut(Set.of(), false, now);
        muted.addAll(reported);
        // A chip that gathers presses has no last reply to repeat: whatever else it reports from now on is new.
        if (reader.rescan().isZero()) {
            skipPast();
        }
    }

    /** Takes nothing in the next reply for a tap. */
    void skipPast() {
        last = null;
    }

    private void doubt(long since) {
        if (!unsure) {
            unsure = true;
            unsureSince = since;
        }
    }

    private void releaseAllBut(Set<String> down, boolean seen, long now) {
        if (down.containsAll(held)) {
            return;
        }
        for (String id : List.copyOf(held)) {
            if (!down.contains(id)) {
                held.remove(id);
                gestures.release(key(id), seen, now);
            }
        }
    }

    private void pressOrHold(Set<String> down, boolean mayBeOld, long now) {
        if (down.isEmpty()) {
            return;
        }
        // In the chip's order, which a set does not keep.
        keys.forEach((id, key) -> {
            if (held.contains(id)) {
                gestures.hold(key, now);
            } else if (down.contains(id) && !mayBeOld && !muted.contains(id)) {
                held.add(id);
                gestures.press(key, now);
            }
        });
    }

    private Key key(String id) {
        return Objects.requireNonNull(keys.get(id), "The chip's reader gave a key that its keys() lacks");
    }
}
