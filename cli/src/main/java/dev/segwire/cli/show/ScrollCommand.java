package dev.segwire.cli.show;

import dev.segwire.Animation;
import dev.segwire.Display;
import dev.segwire.ScrollStyle;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.terminal.Screen;
import java.time.Duration;

public final class ScrollCommand extends Command {
    private final Argument text = syntax.parameter("TEXT", "1", "The text.");
    private final Argument step =
            syntax.option("--step", "TIME", "The time for each move. Default: 250ms a digit, 60ms a pixel.");
    private final Argument times = syntax.option("--times", "N", "How many passes. Default: 1.");
    private final Argument forever = syntax.flag("--forever", "Go on until Ctrl-C, through outages too.");

    public ScrollCommand() {
        super(
                "scroll",
                "Scroll text in from the right and out to the left.",
                "segwire scroll 'Hello there'",
                "segwire -s layout=matrix-16x8 scroll --step 40ms --forever OPEN");
    }

    @Override
    public Status run(Session session) {
        forever.excludes(times);
        ScrollStyle style = step.duration()
                .map(ScrollStyle.DEFAULT::withStep)
                .orElse(ScrollStyle.DEFAULT)
                .withTimes(times.integer(1, Integer.MAX_VALUE, 1));
        Display display = session.open();
        session.screen().ifPresent(Screen::follow);
        if (forever.isGiven()) {
            Animation endless = display.scroll(text.text(), style.forever());
            while (endless.isRunning() && session.isWatched()) {
                session.host.sleep(Duration.ofSeconds(1));
            }
        } else {
            session.await(display.scroll(text.text(), style));
        }
        return Status.OK;
    }
}
