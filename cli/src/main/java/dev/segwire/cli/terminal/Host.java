package dev.segwire.cli.terminal;

import dev.segwire.sim.Simulator;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.time.LocalDateTime;

/** All that a command takes from the process that it runs in. Tests supply their own, in virtual time. */
public interface Host {
    InputStream in();

    OutputStream out();

    OutputStream err();

    boolean inIsTerminal();

    boolean outIsTerminal();

    /** An environment variable, or the empty text. */
    String variable(String name);

    /** The terminal's width. This may be slow. */
    int columns();

    /** Makes the terminal pass on each key at once, with no echo, and returns what undoes that. */
    Runnable readSingleKeys();

    Simulator newSimulator();

    LocalDateTime now();

    void sleep(Duration time);
}
