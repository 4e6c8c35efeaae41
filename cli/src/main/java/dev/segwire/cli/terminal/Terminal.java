package dev.segwire.cli.terminal;

import dev.segwire.spi.Messages;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output and error, unbuffered and in UTF-8. On a terminal, a picture can stay pinned below all else. */
public final class Terminal {
    private static final String CLEAR_BELOW = "\033[J";

    private final Host host;
    private final boolean live;
    private List<String> pinned = List.of();
    private boolean awaitsAnswer;
    private String lastNote = "";
    private @Nullable IOException failure;

    public Terminal(Host host) {
        this.host = host;
        live = host.outIsTerminal() && !host.variable("TERM").equals("dumb");
    }

    /** Whether what has been written can be redrawn. */
    public boolean isLive() {
        return live;
    }

    public boolean hasColour() {
        return live && host.variable("NO_COLOR").isEmpty();
    }

    /** Why standard output takes no more, as when the reader of a pipe has gone. */
    public synchronized Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    /** Writes a line of the command's result. */
    public synchronized void println(String line) {
        abovePicture(host.out(), line + "\n");
    }

    /** Writes to standard error as it is. */
    public synchronized void prompt(String text) {
        abovePicture(host.err(), text);
        awaitsAnswer = !text.endsWith("\n");
    }

    /** Writes a notice, warning or error. A failure that has just been logged is not said again. */
    public synchronized void note(String message) {
        if (!lastNote.endsWith(message)) {
            for (String line : message.split("\n", -1)) {
                prompt("segwire: " + Messages.printable(line) + "\n");
            }
        }
        lastNote = message;
    }

    /** Draws lines in place of those pinned before. Only for a live terminal. */
    public synchronized void pin(List<String> lines) {
        StringBuilder frame = new StringBuilder(toTopOfPicture());
        for (String line : lines) {
            // Erasing after the text, and not before, is what keeps a redrawn picture from flickering.
            frame.append(line).append("\033[K\n");
        }
        write(host.out(), frame.append(CLEAR_BELOW).toString());
        pinned = lines;
    }

    /** Leaves the picture where it is. */
    public synchronized void unpin() {
        pinned = List.of();
    }

    /** Gets to a clean line, from an open question or from the {@code ^C} that the terminal has echoed. */
    public synchronized void tidy() {
        if (awaitsAnswer) {
            prompt("\n");
        } else if (live) {
            write(host.out(), "\r" + CLEAR_BELOW);
        }
    }

    private void abovePicture(OutputStream stream, String text) {
        List<String> picture = pinned;
        if (!picture.isEmpty()) {
            pin(List.of());
        }
        write(stream, text);
        if (!picture.isEmpty()) {
            pin(picture);
        }
    }

    private String toTopOfPicture() {
        return pinned.isEmpty() ? "" : "\r\033[" + pinned.size() + "A";
    }

    private void write(OutputStream stream, String text) {
        try {
            stream.write(text.getBytes(StandardCharsets.UTF_8));
            stream.flush();
        } catch (IOException e) {
            failure = e;
        }
    }
}
