package dev.segwire.internal.keys;

import dev.segwire.Key;
import dev.segwire.internal.config.GivenSettings;
import dev.segwire.internal.words.Values;
import dev.segwire.spi.Chip;
import dev.segwire.spi.KeyReader;
import dev.segwire.spi.Setting;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * What the config says of the keys. Times are in nanoseconds, and 0 switches an event off.
 *
 * @param keys for each chip, its keys by the ids that its reader gives them
 */
public record KeyOptions(List<Map<String, Key>> keys, long poll, long longPress, long repeat, long doubleClick) {
    private static final Setting<Duration> POLL =
            Setting.duration("keys.poll", "how often keys are read").withDefault("20ms");
    private static final Setting<Duration> LONG_PRESS = time("keys.long-press", "how long a long press takes", "600ms");
    private static final Setting<Duration> REPEAT =
            time("keys.repeat", "the time between repeats after a long press", "150ms");
    private static final Setting<Duration> DOUBLE_CLICK =
            time("keys.double-click", "the longest gap in a double click", "300ms");

    public static final List<Setting<?>> ALL = List.of(POLL, LONG_PRESS, REPEAT, DOUBLE_CLICK);

    public static KeyOptions read(GivenSettings settings, Chip chip, int chips) {
        return new KeyOptions(
                KeyNames.read(settings, chip.keyReader().map(KeyReader::keys).orElse(List.of()), chips),
                settings.get(POLL).toNanos(),
                settings.get(LONG_PRESS).toNanos(),
                settings.get(REPEAT).toNanos(),
                settings.get(DOUBLE_CLICK).toNanos());
    }

    /** The keys of the whole chain. */
    public List<Key> all() {
        return keys.stream().flatMap(chip -> chip.values().stream()).toList();
    }

    private static Setting<Duration> time(String key, String description, String defaultText) {
        return Setting.of(key, description, Values::durationOrOff).withDefault(defaultText);
    }
}
