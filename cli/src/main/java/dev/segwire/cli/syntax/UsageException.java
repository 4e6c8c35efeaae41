package dev.segwire.cli.syntax;

import dev.segwire.spi.Messages;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** The command line, or a file or line of input that it names, is wrong. The message gives the cause and the remedy. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }

    public UsageException(String message, Throwable cause) {
        super(message, cause);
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
}
