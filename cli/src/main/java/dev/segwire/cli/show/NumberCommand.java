package dev.segwire.cli.show;

import dev.segwire.NumberStyle;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.Typed;
import java.math.BigDecimal;

public final class NumberCommand extends ReadingCommand {
    private final Argument decimals = syntax.option("--decimals", "N", "Round to N decimals, where they fit.");
    private final Argument zeroPad = syntax.flag("--zero-pad", "Fill the display with leading zeros.");
    private final Argument unit = syntax.option("--unit", "TEXT", "Put a unit after the number.");
    private final Argument hex = syntax.flag("--hex", "Show a whole number in hexadecimal.");
    private final Effects effects = new Effects(syntax, Effects.Blink.ALL);

    public NumberCommand() {
        super(
                "number",
                "Show a number, or dashes if it does not fit.",
                "Such as 42, -0.5, 1e3, 0xFF, NaN or Infinity.",
                "segwire number -7 --zero-pad",
                "segwire number 21.456 --decimals 1 --unit C",
                "segwire number 48879 --hex",
                "read-sensor | segwire number - --decimals 1");
    }

    @Override
    public Status run(Session session) {
        NumberStyle style = style();
        return show(session, effects, hex.isGiven() ? NumberCommand::whole : Typed::number, (display, number) -> {
            if (number instanceof Long whole) {
                display.showHex(whole, style);
            } else {
                display.showNumber(number, style);
            }
        });
    }

    private NumberStyle style() {
        hex.excludes(decimals);
        NumberStyle style = NumberStyle.DEFAULT.withUnit(unit.isGiven() ? unit.text() : "");
        if (decimals.isGiven()) {
            style = style.withDecimals(decimals.integer(0, Integer.MAX_VALUE, 0));
        }
        return zeroPad.isGiven() ? style.withZeroPadding() : style;
    }

    private static Long whole(String text) {
        String expected = "--hex needs a whole number that fits in 64 bits with its sign";
        if (!(Typed.number(text) instanceof BigDecimal decimal)) {
            throw new IllegalArgumentException(expected);
        }
        try {
            return decimal.longValueExact();
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException(expected, e);
        }
    }
}
