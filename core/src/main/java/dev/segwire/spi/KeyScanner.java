package dev.segwire.spi;

import java.util.Optional;
import java.util.Set;

/** The reader of a chip whose one byte names one key: the key that is down, or else the one last released. */
public interface KeyScanner extends KeyReader {
    /** What a key code says, or nothing if the chip never sends that byte. */
    Optional<Reading> decode(int code);

    /** The code that the chip sends before any key is touched. It is never taken for a tap. */
    int idleCode();

    @Override
    default Optional<Set<String>> down(byte[] reply) {
        return decode(reply[0] & 0xFF).map(reading -> reading.pressed() ? Set.of(reading.key()) : Set.of());
    }

    @Override
    default Optional<String> lastReleased(byte[] reply) {
        int code = reply[0] & 0xFF;
        return decode(code)
                .filter(reading -> !reading.pressed() && code != idleCode())
                .map(Reading::key);
    }

    /**
     * The meaning of a key code.
     *
     * @param key one of {@link #keys()}; any of them for the idle code
     * @param pressed true if the key is down, false if it is the one last released
     */
    record Reading(String key, boolean pressed) {}
}
