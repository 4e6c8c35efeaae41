package dev.segwire.spi;

import dev.segwire.internal.words.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number of any size as people and programs write it. */
final class Numerals {
    private static final Pattern DECIMAL = Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:e([+-]?\\d++))?");

    /** Far past any display, and within what a BigDecimal can hold. */
    private static final double LARGEST_EXPONENT = 1e9;

    private Numerals() {}

    static Number parse(String typed) {
        String text = Normalizer.normalize(Values.trim(typed), Normalizer.Form.NFKC)
                .replace('−', '-')
                .toLowerCase(Locale.ROOT);
        Matcher decimal = DECIMAL.matcher(text);
        if (decimal.matches()) {
            double exponent = decimal.group(2) == null ? 0 : Double.parseDouble(decimal.group(2));
            return new BigDecimal(decimal.group(1))
                    .scaleByPowerOfTen((int) Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
        }
        if (text.matches("[+-]?0x\\p{XDigit}+")) {
            return new BigDecimal(new BigInteger(text.replace("0x", ""), 16));
        }
        if (text.matches("[+-]?(nan|inf|infinity|∞)")) {
            return Double.NaN;
        }
        throw new IllegalArgumentException("That is not a number. Write it like -1234.5, with a dot and no grouping");
    }
}
