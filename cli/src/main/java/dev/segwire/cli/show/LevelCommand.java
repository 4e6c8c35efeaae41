package dev.segwire.cli.show;

import dev.segwire.Display;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.Typed;
import dev.segwire.cli.syntax.UsageException;

public final class LevelCommand extends ReadingCommand {
    private final Argument min = syntax.option("--min", "N", "The value of an empty bar. Default: 0.");
    private final Argument max = syntax.option("--max", "N", "The value of a full bar. Default: 100.");
    private final Argument bar =
            syntax.option("--bar", "PREFIX", "Use numbered indicators: led for led1, led2 and so on.");
    private final Effects effects = new Effects(syntax, Effects.Blink.ALL);

    public LevelCommand() {
        super(
                "level",
                "Show a level as a bar.",
                "A number, or a share of the bar such as 40%.",
                "segwire level 75",
                "segwire -s layout=matrix-16x8 level -67 --min -90 --max -30",
                "segwire -s chip=tm1638 -s layout=led-and-key level 50 --bar led");
    }

    @Override
    public Status run(Session session) {
        double empty = min.isGiven() ? min.parse(LevelCommand::finite) : 0;
        double full = max.isGiven() ? max.parse(LevelCommand::finite) : 100;
        if (empty == full) {
            throw new UsageException("--min and --max are the same. Give two different values.");
        }
        return show(
                session,
                effects,
                text -> fraction(Typed.plain(text), empty, full),
                (display, fraction) -> paint(display, session.takesText(), fraction));
    }

    private void paint(Display display, boolean takesText, Number fraction) {
        boolean known = !Double.isNaN(fraction.doubleValue());
        double level = known ? fraction.doubleValue() : 0;
        if (bar.isGiven()) {
            display.setIndicatorLevel(bar.text(), level);
        } else {
            display.showLevel(level);
        }
        if (takesText && !known) {
            display.showNumber(fraction);
        } else if (takesText && bar.isGiven()) {
            display.show("");
        }
    }

    private static double fraction(String text, double empty, double full) {
        return text.endsWith("%")
                ? Typed.number(text.substring(0, text.length() - 1)).doubleValue() / 100
                : (Typed.number(text).doubleValue() - empty) / (full - empty);
    }

    private static double finite(String text) {
        double number = Typed.number(text).doubleValue();
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("Give a finite number");
        }
        return number;
    }
}
