package dev.segwire.cli.show;

import dev.segwire.ScrollStyle;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.Syntax;
import dev.segwire.cli.syntax.Typed;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The options that say how text scrolls. */
final class Scrolling {
    private static final int WIDEST_GAP = 4096;

    private final Argument step;
    private final Passes passes;
    private final Argument gap;
    private final Argument pause;
    private final Argument reverse;

    Scrolling(Syntax syntax) {
        step = syntax.option("--step", "TIME", "The time for each move. Default: 250ms a digit, 60ms a pixel.");
        passes = new Passes(syntax);
        gap = syntax.option("--gap", "N", "Wrap round, with N digits or pixels between passes.");
        pause = syntax.option("--pause", "TIME[,TIME]", "Rest at the text's start and at its end, as 1s or 2s,0.");
        reverse = syntax.flag("--reverse", "Move to the right.");
    }

    List<Argument> options() {
        return List.of(step, passes.times, passes.forever, gap, pause, reverse);
    }

    ScrollStyle style(boolean endlessUnlessTold) {
        OptionalInt times = passes.count(endlessUnlessTold);
        ScrollStyle style =
                times.isEmpty() ? ScrollStyle.DEFAULT.forever() : ScrollStyle.DEFAULT.withTimes(times.getAsInt());
        if (step.isGiven()) {
            style = style.withStep(step.parse(Typed::duration));
        }
        if (gap.isGiven()) {
            style = style.withGap(gap.integer(0, WIDEST_GAP, 0));
        }
        if (pause.isGiven()) {
            List<Duration> rests = pause.parse(Scrolling::rests);
            style = style.withPauses(rests.get(0), rests.get(rests.size() - 1));
        }
        return reverse.isGiven() ? style.withReverse() : style;
    }

    private static List<Duration> rests(String text) {
        return Stream.of(Typed.plain(text).split(" *, *", 2))
                .map(time -> time.matches("0(m?s)?") ? Duration.ZERO : Typed.duration(time))
                .toList();
    }
}
