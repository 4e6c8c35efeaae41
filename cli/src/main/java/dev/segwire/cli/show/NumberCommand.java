package dev.segwire.cli.show;

import dev.segwire.NumberStyle;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.Typed;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

public final class NumberCommand extends Command {
    private static final Pattern DECIMAL = Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:e([+-]?\\d++))?");

    /** Far past any display, and within what a BigDecimal can hold. */
    private static final double LARGEST_EXPONENT = 1e9;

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
            long whole = value.parse(text -> whole(number(text)));
            session.open().showHex(whole, style);
        } else {
            Number number = value.parse(NumberCommand::number);
            session.open().showNumber(number, style);
        }
        return Status.OK;
    }

    private static Number number(String typed) {
        String text = Typed.plain(typed).replace('−', '-');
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
