package dev.segwire.cli.terminal;

import dev.segwire.LineReader;
import dev.segwire.cli.syntax.UsageException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The lines of standard input. One that cannot be used is reported and passed over, and those after it still come. */
public final class InputLines {
    private final LineReader lines;
    private final Terminal terminal;
    private boolean anyRefused;

    public InputLines(InputStream in, Terminal terminal) {
        lines = new LineReader(in);
        this.terminal = terminal;
    }

    /** The next line with no spaces at its end, or null after the last. */
    public @Nullable String next() {
        while (true) {
            try {
                String line = lines.next();
                return line == null ? null : line.stripTrailing();
            } catch (IllegalArgumentException e) {
                refuse(String.valueOf(e.getMessage()));
            } catch (IOException e) {
                throw UsageException.unreadable("Standard input", e);
            }
        }
    }

    /** Reports that the line last read is passed over. */
    public void refuse(String causeAndRemedy) {
        anyRefused = true;
        terminal.note("Standard input line " + lines.lineNumber() + " is skipped. " + causeAndRemedy);
    }

    public boolean anyRefused() {
        return anyRefused;
    }
}
