package dev.segwire.cli.show;

import dev.segwire.DateStyle;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;

public final class DateCommand extends Command {
    private final Argument order = syntax.option(
            "--order", "dm|md|dmy|mdy|ymd", "Day, month and year. A year gives way if need be. Default: dm.");
    private final Argument forever = syntax.flag("--forever", "Keep it up to date until Ctrl-C.");
    private final Effects effects = new Effects(syntax, Effects.Blink.ALL);

    public DateCommand() {
        super("date", "Show today's date.", "segwire date", "segwire date --order ymd --forever");
    }

    @Override
    public Status run(Session session) {
        DateStyle style = switch (order.choice(Order.DM)) {
            case DM -> DateStyle.DAY_MONTH;
            case MD -> DateStyle.MONTH_DAY;
            case DMY -> DateStyle.DAY_MONTH_YEAR;
            case MDY -> DateStyle.MONTH_DAY_YEAR;
            case YMD -> DateStyle.YEAR_MONTH_DAY;
        };
        Stage stage = effects.open(session);
        Runnable date = () -> stage.display.runDate(session.host.clock(), style);
        return forever.isGiven() ? stage.hold(date) : stage.leave(date);
    }

    private enum Order {
        DM,
        MD,
        DMY,
        MDY,
        YMD
    }
}
