package dev.segwire.cli.terminal;

import dev.segwire.sim.Simulator;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Duration;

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

    Clock clock();

    /** A reading of the time that {@link #sleep} passes, which nobody can set. */
    long nanos();

    void sleep(Duration time);
}
