package dev.segwire.cli.show;

import dev.segwire.ScrollStyle;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;

public final class ScrollCommand extends Command {
    private final Argument text = syntax.parameter("TEXT", "1", "The text.");
    private final Scrolling scrolling = new Scrolling(syntax);
    private final Effects effects = new Effects(syntax, Effects.Blink.ALL);

    public ScrollCommand() {
        super(
                "scroll",
                "Scroll text in from the right and out to the left.",
                "segwire scroll 'Hello there'",
                "segwire -s layout=matrix-16x8 scroll --step 40ms --gap 8 --forever OPEN");
    }

    @Override
    public Status run(Session session) {
        ScrollStyle style = scrolling.style(effects.isTimed());
        Stage stage = effects.open(session);
        return style.times().isEmpty()
                ? stage.hold(() -> stage.display.scroll(text.text(), style))
                : stage.play(() -> stage.display.scroll(text.text(), style));
    }
}
