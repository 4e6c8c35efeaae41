package dev.segwire.internal.layout;

import dev.segwire.Led;
import dev.segwire.internal.config.Assignment;
import dev.segwire.internal.config.GivenSettings;
import dev.segwire.internal.config.Problems;
import dev.segwire.internal.words.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The LEDs that belong to no digit or pixel: indicators, which have names, and symbols, which show a character. */
final class Icons {
    private final Map<String, Part> indicators = new LinkedHashMap<>();
    private final Map<Integer, Part> symbols = new LinkedHashMap<>();

    Icons(GivenSettings settings, Part.Dots dots, Problems problems) {
        for (Assignment given : settings.family(LayoutKeys.INDICATOR)) {
            problems.check(() -> indicators.put(LayoutKeys.INDICATOR.name(given), Part.of(given, dots)));
        }
        for (Assignment given : settings.family(LayoutKeys.SYMBOL)) {
            problems.check(() -> {
                int character = given.parse(text -> symbol(LayoutKeys.SYMBOL.suffix(given)));
                Part part = Part.of(given, dots);
                // With no LED, the character takes a digit like any other.
                if (!part.leds().isEmpty()) {
                    symbols.put(character, part);
                }
            });
        }
    }

    List<Part> parts() {
        List<Part> parts = new ArrayList<>(indicators.values());
        parts.addAll(symbols.values());
        return parts;
    }

    Map<String, List<Led>> claimIndicators(LedLedger ledger) {
        return claim(indicators, name -> "indicator " + name, ledger);
    }

    Map<Integer, List<Led>> claimSymbols(LedLedger ledger) {
        return claim(symbols, character -> "symbol " + Names.quote(Character.toString(character)), ledger);
    }

    private static <K> Map<K, List<Led>> claim(Map<K, Part> parts, Function<K, String> name, LedLedger ledger) {
        Map<K, List<Led>> claimed = new LinkedHashMap<>();
        parts.forEach((key, part) -> claimed.put(key, ledger.claim(part, name.apply(key))));
        return Collections.unmodifiableMap(claimed);
    }

    private static int symbol(String label) {
        String text = Names.character(label);
        int character = text.codePointAt(0);
        if (text.length() > Character.charCount(character)) {
            throw new IllegalArgumentException("Name a symbol by one character, or by its number, as in U+00B0."
                    + " For an icon with a name, use layout.indicator.NAME");
        }
        if (".,:".contains(text)) {
            throw new IllegalArgumentException(
                    "Dots and colons have places between digits. Use layout.digit.N.dp or layout.colon.N");
        }
        if (Character.isDigit(character)
                || Character.isSpaceChar(character)
                || !Names.printable(text).equals(text)) {
            throw new IllegalArgumentException(
                    "A figure, a space or an invisible character cannot be a symbol. Use layout.indicator.NAME");
        }
        return character;
    }
}
