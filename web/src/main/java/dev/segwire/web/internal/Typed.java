package dev.segwire.web.internal;

import dev.segwire.spi.Messages;
import dev.segwire.spi.Setting;
import dev.segwire.web.internal.http.Refusal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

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
        return Stream.of(text.split(",", 2))
                .map(time -> time.strip().matches("0(m?s)?") ? Duration.ZERO : DURATION.apply(time))
                .toList();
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

    /** The valid name that is meant, however a config might spell it, or else a 404. */
    static String name(String kind, String given, Collection<String> valid) {
        return valid.stream()
                .filter(name -> valid.contains(given) ? name.equals(given) : Messages.isSameName(name, given))
                .findFirst()
                .orElseThrow(() -> Refusal.unknown(kind, given, valid));
    }
}
