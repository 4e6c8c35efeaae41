package dev.segwire.cli.session;

import dev.segwire.cli.terminal.InputLines;

/** The exit statuses. */
public enum Status {
    OK(0),
    DEVICE_FAILURE(1),
    BAD_USAGE(2);

    public final int code;

    Status(int code) {
        this.code = code;
    }

    /** The status of a command that has read standard input to its end. */
    public static Status after(InputLines input) {
        return input.anyRefused() ? BAD_USAGE : OK;
    }
}
