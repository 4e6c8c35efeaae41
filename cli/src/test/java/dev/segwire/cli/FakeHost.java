package dev.segwire.cli;

import dev.segwire.cli.terminal.Host;
import dev.segwire.sim.Simulator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A process in virtual time, which runs one command line and keeps what it printed. */
final class FakeHost implements Host {
    final Simulator simulator = new Simulator();
    final Map<String, String> variables = new HashMap<>();
    InputStream in = InputStream.nullInputStream();
    OutputStream out = new ByteArrayOutputStream();
    LocalDateTime start = LocalDateTime.of(2027, 3, 9, 13, 59, 58);
    boolean terminal;
    boolean typing;
    boolean singleKeys;
    int status;
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private Cli cli;

    /** Runs a line whose arguments have single spaces between them. */
    static FakeHost segwire(String line) {
        return new FakeHost().run(line);
    }

    FakeHost run(String line) {
        return run(line.isEmpty() ? List.of() : List.of(line.split(" ", -1)));
    }

    FakeHost run(List<String> args) {
        cli = new Cli(this);
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        status = cli.run(args);
        Thread.currentThread().setContextClassLoader(own);
        return this;
    }

    FakeHost input(String text) {
        return input(text.getBytes(StandardCharsets.UTF_8));
    }

    FakeHost input(byte[] bytes) {
        in = new ByteArrayInputStream(bytes);
        return this;
    }

    /** Gives each line only when the command asks for it, and ends at null. */
    FakeHost dialogue(Supplier<String> lines) {
        in = new InputStream() {
            private InputStream line = InputStream.nullInputStream();

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                if (line.available() == 0) {
                    String next = lines.get();
                    line = new ByteArrayInputStream((next == null ? "" : next + "\n").getBytes(StandardCharsets.UTF_8));
                }
                return line.read(into, offset, length);
            }
        };
        return this;
    }

    /** Makes something happen once the command has waited so long. */
    FakeHost at(int millis, Runnable event) {
        simulator.scheduler().worker("test").schedule(millis * 1_000_000L, event);
        return this;
    }

    /** The texts that the digits show from now on, one for each change. */
    List<String> watch() {
        List<String> seen = new ArrayList<>();
        simulator.onChange(() -> seen.add(simulator.text()));
        return seen;
    }

    void controlC() {
        cli.stop();
    }

    Duration elapsed() {
        return Duration.ofNanos(simulator.scheduler().nanos());
    }

    String output() {
        return ((ByteArrayOutputStream) out).toString(StandardCharsets.UTF_8);
    }

    String errors() {
        return err.toString(StandardCharsets.UTF_8);
    }

    @Override
    public InputStream in() {
        return in;
    }

    @Override
    public OutputStream out() {
        return out;
    }

    @Override
    public OutputStream err() {
        return err;
    }

    @Override
    public boolean inIsTerminal() {
        return typing;
    }

    @Override
    public boolean outIsTerminal() {
        return terminal;
    }

    @Override
    public String variable(String name) {
        return variables.getOrDefault(name, "");
    }

    @Override
    public int columns() {
        return 80;
    }

    @Override
    public Runnable readSingleKeys() {
        singleKeys = true;
        return () -> singleKeys = false;
    }

    @Override
    public Simulator newSimulator() {
        return simulator;
    }

    @Override
    public Clock clock() {
        InstantSource time = () -> start.toInstant(ZoneOffset.UTC).plus(elapsed());
        return time.withZone(ZoneOffset.UTC);
    }

    @Override
    public long nanos() {
        return simulator.scheduler().nanos();
    }

    @Override
    public void sleep(Duration time) {
        simulator.advance(time);
    }
}
