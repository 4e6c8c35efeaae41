package dev.segwire.cli.show;

import dev.segwire.NumberStyle;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.Typed;
import java.math.BigDecimal;

public final class NumberCommand extends Command {
    private final Argument value = syntax.parameter("VALUE", "1", "Such as 42, -0.5, 1e3, 0xFF, NaN or Infinity.");
    private final Argument decimals = syntax.option("--decimals", "N", "Round to N decimals, where they fit.");
    private final Argument zeroPad = syntax.flag("--zero-pad", "Fill the display with leading zeros.");
    private final Argument unit = syntax.option("--unit", "TEXT", "Put a unit after the number.");
    private final Argument hex = syntax.flag("--hex", "Show a whole number in hexadecimal.");

    public NumberCommand() {
        super(
                "number",
                "Show a number, or dashes if it does not fit.",
                "segwire number -7 --zero-pad",
                "segwire number 21.456 --decimals 1 --unit C",
                "segwire number 48879 --hex");
    }

    @Override
    public Status run(Session session) {
        hex.excludes(decimals);
        NumberStyle style = NumberStyle.DEFAULT.withUnit(unit.isGiven() ? unit.text() : "");
        if (decimals.isGiven()) {
            style = style.withDecimals(decimals.integer(0, Integer.MAX_VALUE, 0));
        }
        if (zeroPad.isGiven()) {
            style = style.withZeroPadding();
        }
        if (hex.isGiven()) {
            long whole = value.parse(text -> whole(Typed.number(text)));
            session.open().showHex(whole, style);
        } else {
            Number number = value.parse(Typed::number);
            session.open().showNumber(number, style);
        }
        return Status.OK;
    }

    private static long whole(Number number) {
        String expected = "--hex needs a whole number that fits in 64 bits with its sign";
        if (!(number instanceof BigDecimal decimal)) {
            throw new IllegalArgumentException(expected);
        }
        try {
            return decimal.longValueExact();
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException(expected, e);
        }
    }
}
