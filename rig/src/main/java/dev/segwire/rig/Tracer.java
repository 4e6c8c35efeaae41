package dev.segwire.rig;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Lists a thread's system calls with the kernel's tracer. */
final class Tracer {
    private static final Path TRACING = Path.of("/sys/kernel/tracing");
    private static final Path EVENT = TRACING.resolve("events/raw_syscalls/sys_enter");

    /** The JVM's own waiting, on x86-64. */
    private static final int FUTEX = 202;

    private Tracer() {}

    static List<String> systemCallsOf(Runnable work) throws IOException {
        Path thread = Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName();
        Files.writeString(TRACING.resolve("tracing_on"), "0");
        Files.writeString(TRACING.resolve("trace"), "");
        Files.writeString(EVENT.resolve("filter"), "common_pid == " + thread + " && id != " + FUTEX);
        Files.writeString(EVENT.resolve("enable"), "1");
        try (OutputStream tracing =
                new FileOutputStream(TRACING.resolve("tracing_on").toFile())) {
            tracing.write('1');
            work.run();
            tracing.write('0');
        } finally {
            Files.writeString(EVENT.resolve("enable"), "0");
        }
        List<String> calls = Files.readAllLines(TRACING.resolve("trace")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        // The last is the write that stopped the tracer.
        return calls.subList(0, calls.size() - 1);
    }
}
