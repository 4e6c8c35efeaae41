package dev.segwire.cli.show;

import dev.segwire.Layout;
import dev.segwire.SegmentLayout;
import dev.segwire.Setup;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.Syntax;
import dev.segwire.cli.syntax.UsageException;
import dev.segwire.spi.Messages;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The options that every showing command has. */
final class Effects {
    private final Argument indicators;
    private final Argument blink;
    private final Argument limit;
    private final Blink blinking;

    Effects(Syntax syntax, Blink blinking) {
        this.blinking = blinking;
        indicators = syntax.repeatable("--indicator", "NAME", "Light one of the layout's indicators too.");
        blink = syntax.flag("--blink", blinking.description);
        limit = syntax.option("--for", "TIME", "Go on for a time, such as 10s, and then end.");
    }

    boolean blinks() {
        return blink.isGiven();
    }

    boolean isTimed() {
        return limit.isGiven();
    }

    Stage open(Session session) {
        return open(session, session.check(session.sources.given()));
    }

    /** Checks the options against the layout, and only then takes the wires. */
    Stage open(Session session, Setup setup) {
        Optional<Duration> time = limit.duration();
        Layout layout = setup.connection().layout();
        List<String> lit = new ArrayList<>();
        for (String names : indicators.texts()) {
            for (String name : names.split(",", -1)) {
                lit.add(indicator(name, layout.indicators().keySet()));
            }
        }
        if (blinks() && blinking == Blink.SEPARATOR && !hasSeparator(layout)) {
            throw new UsageException("--blink needs a colon or a dot, and this layout has neither. Leave it out.");
        }
        return new Stage(session, setup, lit, blinks() && blinking == Blink.ALL, time);
    }

    /** For a command that reads standard input, and so cannot end at a time of its own. */
    void requireUntimed() {
        if (isTimed()) {
            throw limit.refuse(limit.text(), "Standard input is followed until it ends. Leave this out");
        }
    }

    private String indicator(String name, Set<String> known) {
        List<String> alike =
                known.stream().filter(own -> Messages.isSameName(own, name)).toList();
        if (alike.isEmpty()) {
            throw indicators.refuse(
                    name,
                    UsageException.sentences(
                            "The layout has no such indicator.",
                            Messages.suggest(name, known),
                            "Add one with layout.indicator.NAME=GRID:BIT."));
        }
        return alike.contains(name) ? name : alike.get(0);
    }

    private static boolean hasSeparator(Layout layout) {
        return !(layout instanceof SegmentLayout row)
                || IntStream.range(0, row.digits())
                        .anyMatch(digit ->
                                !row.colon(digit).isEmpty() || !row.dot(digit).isEmpty());
    }

    /** What {@code --blink} means to a command. */
    enum Blink {
        ALL("Blink. What stands still then goes on until Ctrl-C."),
        /** The command itself sees to this. */
        SEPARATOR("Blink the separator.");

        private final String description;

        Blink(String description) {
            this.description = description;
        }
    }
}
