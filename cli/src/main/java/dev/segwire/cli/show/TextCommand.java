package dev.segwire.cli.show;

import dev.segwire.DeviceException;
import dev.segwire.Display;
import dev.segwire.TextStyle;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.UsageException;
import dev.segwire.cli.terminal.InputLines;
import dev.segwire.cli.terminal.Screen;
import dev.segwire.spi.Messages;

public final class TextCommand extends Command {
    private final Argument text =
            syntax.parameter("TEXT", "1", "The text, or - for standard input. After --, it is taken as it is.");
    private final Argument align =
            syntax.choice("--align", "left|center|right", "Where text that fits goes. Default: left.");
    private final Argument overflow =
            syntax.choice("--overflow", "clip|scroll|refuse", "What happens to text that does not fit. Default: clip.");
    private boolean warned;

    public TextCommand() {
        super(
                "text",
                "Show text, or each line of standard input as it comes.",
                "segwire text -5.5C",
                "segwire text --align right 42",
                "segwire text -- --",
                "tail -f readings.log | segwire text -");
    }

    @Override
    public Status run(Session session) {
        TextStyle style = TextStyle.DEFAULT
                .withAlign(align.choice(TextStyle.Align.LEFT))
                .withOverflow(overflow.choice(TextStyle.Overflow.CLIP));
        Display display = session.open();
        if (syntax.isStandardInput(text)) {
            return follow(session, display, style);
        }
        if (isRefused(display, text.text(), style)) {
            throw new UsageException(tooLong(text.text()));
        }
        leave(session, display, text.text(), style);
        return Status.OK;
    }

    private Status follow(Session session, Display display, TextStyle style) {
        // What is typed moves the cursor, so a picture above it could not be redrawn.
        boolean typed = session.host.inIsTerminal();
        if (!typed && session.terminal.isLive()) {
            session.screen().ifPresent(Screen::follow);
        }
        InputLines input = session.input();
        String last = null;
        for (String line = input.next(); line != null; line = session.isWatched() ? input.next() : null) {
            if (isRefused(display, line, style)) {
                input.refuse(tooLong(line));
                continue;
            }
            last = line;
            warnIfClipped(session, display, line, style);
            try {
                display.show(line, style);
            } catch (DeviceException logged) {
                // The line stays pending, and is shown when the display is back.
            }
            session.screen().ifPresent(Screen::draw);
            if (typed) {
                session.terminal.unpin();
            }
        }
        if (last != null) {
            // This sends nothing if the line is lit, and fails if it never could be.
            leave(session, display, last, style);
        }
        return Status.after(input);
    }

    /** Shows the text that stays when the command ends. Text that scrolls passes once, and its start is left. */
    private void leave(Session session, Display display, String last, TextStyle style) {
        if (style.overflow() == TextStyle.Overflow.SCROLL && !display.fits(last)) {
            session.screen().ifPresent(Screen::follow);
            session.await(display.scroll(last));
        }
        warnIfClipped(session, display, last, style);
        display.show(last, style.withOverflow(TextStyle.Overflow.CLIP));
    }

    private void warnIfClipped(Session session, Display display, String line, TextStyle style) {
        if (!warned && style.overflow() == TextStyle.Overflow.CLIP && !display.fits(line)) {
            warned = true;
            session.terminal.note(
                    Messages.quote(line) + " does not fit and is clipped. To see it all, add --overflow scroll.");
        }
    }

    private static boolean isRefused(Display display, String line, TextStyle style) {
        return style.overflow() == TextStyle.Overflow.REFUSE && !display.fits(line);
    }

    private static String tooLong(String line) {
        return Messages.quote(line) + " does not fit. Shorten it, or give --overflow clip or scroll.";
    }
}
