package dev.segwire.cli.show;

import dev.segwire.ScrollStyle;
import dev.segwire.TextStyle;
import dev.segwire.TextStyle.Overflow;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.UsageException;
import dev.segwire.cli.terminal.InputLines;
import dev.segwire.spi.Messages;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class TextCommand extends Command {
    private final Argument text =
            syntax.parameter("TEXT", "1", "The text, or - for standard input. After --, it is taken as it is.");
    private final Argument align = syntax.option(
            "--align",
            "left|center|right",
            "Where text that fits goes. Default: left, or where its colon meets the board's.");
    private final Argument overflow = syntax.option(
            "--overflow",
            "clip|scroll|refuse",
            "What happens to text that does not fit. Default: clip, or scroll if an option says how.");
    private final Scrolling scrolling = new Scrolling(syntax);
    private final Argument handover = syntax.flag("--handover", "Let a line finish its pass before the next is shown.");
    private final Effects effects = new Effects(syntax, Effects.Blink.ALL);
    private @Nullable String last;
    private boolean warned;

    public TextCommand() {
        super(
                "text",
                "Show text, or each line of standard input as it comes.",
                "segwire text -5.5C",
                "segwire text --align right 42",
                "segwire text -- --",
                "segwire text --blink --for 5s ALErt",
                "tail -f news.log | segwire text - --gap 3 --handover");
    }

    @Override
    public Status run(Session session) {
        TextStyle style = TextStyle.DEFAULT.withOverflow(overflow());
        if (align.isGiven()) {
            style = style.withAlign(align.choice(TextStyle.Align.LEFT));
        }
        if (syntax.readsStandardInput()) {
            return follow(session, style);
        }
        TextStyle once = scrolled(style, effects.isTimed());
        Stage stage = effects.open(session);
        try {
            admit(stage, text.text(), style);
        } catch (IllegalArgumentException e) {
            throw new UsageException(e);
        }
        TextStyle clipped = style.withOverflow(Overflow.CLIP);
        return finish(stage, text.text(), once)
                ? stage.verdict()
                : stage.leave(() -> stage.display.show(text.text(), clipped));
    }

    private Status follow(Session session, TextStyle style) {
        effects.requireUntimed();
        TextStyle meanwhile = scrolled(style, true);
        TextStyle atTheEnd = scrolled(style, false);
        Stage stage = effects.open(session);
        InputLines input = session.input();
        stage.follow(input, line -> {
            admit(stage, line, style);
            last = line;
            stage.offer(() -> stage.display.show(line, meanwhile));
        });
        String stays = last;
        if (stays != null && !finish(stage, stays, atTheEnd)) {
            stage.offer(() -> stage.display.show(stays, style.withOverflow(Overflow.CLIP)));
        }
        Status status = stage.verdict();
        return status == Status.OK ? Status.after(input) : status;
    }

    /** Lets text that scrolls make its passes, and says whether they went on until the command's end. */
    private static boolean finish(Stage stage, String line, TextStyle style) {
        if (style.overflow() != Overflow.SCROLL) {
            return false;
        }
        if (style.scroll().times().isEmpty()) {
            stage.hold(() -> stage.display.show(line, style));
            return true;
        }
        stage.play(() -> stage.display.show(line, style));
        return false;
    }

    private Overflow overflow() {
        List<Argument> how = new ArrayList<>(scrolling.options());
        how.add(handover);
        for (Argument option : how) {
            if (option.isGiven()) {
                if (overflow.choice(Overflow.SCROLL) != Overflow.SCROLL) {
                    throw overflow.refuse(
                            overflow.text(), "That does not go with " + option.name() + ". Keep one of the two");
                }
                return Overflow.SCROLL;
            }
        }
        return overflow.choice(Overflow.CLIP);
    }

    private TextStyle scrolled(TextStyle style, boolean endlessUnlessTold) {
        if (style.overflow() != Overflow.SCROLL) {
            return style;
        }
        ScrollStyle scroll = scrolling.style(endlessUnlessTold);
        return style.withScroll(handover.isGiven() ? scroll.withHandover() : scroll);
    }

    /** Refuses text that does not fit, or warns once that it is clipped, as the style says. */
    private void admit(Stage stage, String line, TextStyle style) {
        if (style.overflow() == Overflow.SCROLL || !stage.session.takesText() || stage.display.fits(line)) {
            return;
        }
        if (style.overflow() == Overflow.REFUSE) {
            throw new IllegalArgumentException(
                    Messages.quote(line) + " does not fit. Shorten it, or give --overflow clip or scroll.");
        }
        if (!warned) {
            warned = true;
            stage.session.terminal.note(
                    Messages.quote(line) + " does not fit and is clipped. To see it all, add --overflow scroll.");
        }
    }
}
