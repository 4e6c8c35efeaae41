package dev.segwire.internal.text;

import dev.segwire.NumberStyle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;

/** Draws numbers: the fullest form that fits, or else dashes. */
public final class Numbers {
    private Numbers() {}

    public static void draw(Number value, NumberStyle style, Surface surface, Canvas canvas) {
        Optional<BigDecimal> decimal = Decimals.of(value);
        if (decimal.isEmpty() || !draw(decimal.get(), style, surface, canvas)) {
            surface.drawDashes(canvas);
        }
    }

    public static void drawHex(long value, NumberStyle style, Surface surface, Canvas canvas) {
        // On seven segments a capital B or D could only look like 8 or 0.
        String digits = Long.toHexString(value < 0 ? -value : value)
                .toUpperCase(Locale.ROOT)
                .replace('B', 'b')
                .replace('D', 'd');
        if (!drawPadded(value < 0, digits, style, surface, canvas)) {
            surface.drawDashes(canvas);
        }
    }

    private static boolean draw(BigDecimal value, NumberStyle style, Surface surface, Canvas canvas) {
        int room = surface.width();
        // Exponents are looked at first: rounding 1e999999999, or its inverse, would take hours.
        long wholeDigits = value.signum() == 0 ? 0 : (long) value.precision() - value.scale();
        if (wholeDigits > room) {
            return false;
        }
        BigDecimal bounded = value.signum() == 0 || wholeDigits < -room
                ? BigDecimal.ZERO
                : value.round(new MathContext(2 * room + 2, RoundingMode.DOWN));
        int wanted = style.decimals().orElse(Math.max(0, value.scale()));
        for (int decimals = Math.min(wanted, room); decimals >= 0; decimals--) {
            BigDecimal rounded = bounded.setScale(decimals, RoundingMode.HALF_UP);
            if (drawPadded(rounded.signum() < 0, rounded.abs().toPlainString(), style, surface, canvas)) {
                return true;
            }
        }
        return false;
    }

    private static boolean drawPadded(
            boolean negative, String digits, NumberStyle style, Surface surface, Canvas canvas) {
        StringBuilder text = new StringBuilder(negative ? "-" : "").append(digits);
        int drawn = 0;
        while (surface.drawFigure(new Figure(Figure.Kind.NUMBER, text.toString(), style.unit()), canvas)) {
            if (++drawn > surface.width() || !style.zeroPadded()) {
                break;
            }
            text.insert(negative ? 1 : 0, '0');
        }
        return drawn > 0;
    }
}
