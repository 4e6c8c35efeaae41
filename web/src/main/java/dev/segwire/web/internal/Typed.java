package dev.segwire.web.internal;

import dev.segwire.spi.Setting;
import dev.segwire.web.internal.http.Refusal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Reads values as a config and the command line do. A parser throws {@link IllegalArgumentException}. */
final class Typed {
    static final Function<String, Number> NUMBER = Setting.number("", "")::parse;
    static final Function<String, Duration> DURATION = Setting.duration("", "")::parse;

    private Typed() {}

    static Function<String, Integer> integer(int min, int max) {
        return Setting.integer("", "", min, max)::parse;
    }

    static <E extends Enum<E>> Function<String, E> choice(Class<E> type) {
        return Setting.choice("", "", type)::parse;
    }

    /** A scroll's pauses at its start and at its end: {@code TIME} for both, or {@code START,END}. */
    static List<Duration> pauses(String text) {
        String[] times = text.split(",", 2);
        return List.of(DURATION.apply(times[0]), DURATION.apply(times[times.length - 1]));
    }

    /** On or off, in the words that shells, templates and home automation send. */
    static boolean isOn(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "on", "true", "yes", "1" -> true;
            case "off", "false", "no", "0" -> false;
            default -> throw new IllegalArgumentException("Give on or off");
        };
    }

    /** A flag is set by its name alone. */
    static boolean flag(String text) {
        return text.isEmpty() || isOn(text);
    }

    /** The valid name that is meant, in whatever letter case, or else a 404. */
    static String name(String kind, String given, Collection<String> valid) {
        return valid.stream()
                .filter(given::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> Refusal.unknown(kind, given, valid));
    }
}
