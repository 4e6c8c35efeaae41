package dev.segwire.sim;

import dev.segwire.Key;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Messages;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a key is wired.
 *
 * @param chip the chip's place in the chain, from 0
 * @param id what that chip's emulator calls the key
 */
record WiredKey(int chip, String id) {
    private static final Pattern ON_A_CHIP = Pattern.compile("chip([1-9][0-9]?) (.+)", Pattern.CASE_INSENSITIVE);

    /** The key that has a name or an id. An id that names no chip is on the given one, whose emulator judges it. */
    static WiredKey of(String key, int chip, Connection connection) {
        for (Key known : named(connection)) {
            if (Messages.isSameName(known.name(), key)) {
                return parse(known.id(), 0);
            }
        }
        WiredKey wired = parse(key, chip);
        if (wired.chip >= connection.chips()) {
            throw new IllegalArgumentException(
                    "There is no key " + Messages.quote(key) + ", as the last chip is chip" + connection.chips());
        }
        return wired;
    }

    /** Moves the key. If there is no such key, the error also gives the names that the config has. */
    void set(Board board, boolean down) {
        try {
            board.act(() -> board.chips().get(chip).memory().key(id, down));
        } catch (IllegalArgumentException e) {
            List<String> names =
                    named(board.connection()).stream().map(Key::name).toList();
            if (names.isEmpty()) {
                throw e;
            }
            throw new IllegalArgumentException(
                    e.getMessage() + ". A configured name will also do. " + Messages.suggest(id, names), e);
        }
    }

    private static List<Key> named(Connection connection) {
        return connection.keys().stream()
                .filter(key -> !key.name().equals(key.id()))
                .toList();
    }

    private static WiredKey parse(String id, int otherwise) {
        Matcher parts = ON_A_CHIP.matcher(id);
        return parts.matches()
                ? new WiredKey(Integer.parseInt(parts.group(1)) - 1, parts.group(2))
                : new WiredKey(otherwise, id);
    }
}
