package dev.segwire.cli.syntax;

import dev.segwire.spi.Messages;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command line, or a file or line of input that it names, is wrong. The message gives the cause and the remedy. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }

    private UsageException(String message, Throwable cause) {
        super(message, cause);
    }

    /** For a value that the library has refused in words of its own. */
    public UsageException(IllegalArgumentException refusal) {
        super(sentence(String.valueOf(refusal.getMessage())), refusal);
    }

    static String sentence(String text) {
        return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
    }

    public static UsageException unreadable(String name, IOException cause) {
        String why = "It cannot be read: " + cause.getMessage() + ".";
        if (cause instanceof NoSuchFileException) {
            why = "There is no such file. Check the path.";
        } else if (cause instanceof AccessDeniedException) {
            why = "This user may not read it. Check its permissions.";
        }
        return new UsageException(Messages.printable(name + ": " + why), cause);
    }

    /** Joins sentences, of which some may be empty, as a suggestion is when there is none. */
    public static String sentences(String... sentences) {
        return Stream.of(sentences).filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }
}
