package dev.segwire.debian;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Makes the tree that the package installs. It is Java so that the package builds wherever Maven runs. */
public final class Staging {
    /** The byte of a gzip header that says how hard it was compressed, and its value for "most" (RFC 1952). */
    private static final int EXTRA_FLAGS = 8;

    private static final byte MOST_COMPRESSION = 2;

    private Staging() {}

    /** The arguments are the folder of fixed files, the command's jar, and the folder to fill. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path fixed = Path.of(args[0]);
        Path jar = Path.of(args[1]);
        Path tree = Path.of(args[2]);
        try (Stream<Path> files = Files.walk(fixed)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = tree.resolve(fixed.relativize(file));
                if (file.endsWith("changelog")) {
                    write(target.resolveSibling("changelog.gz"), gzip(Files.readAllBytes(file)));
                } else {
                    write(target, Files.readAllBytes(file));
                }
            }
        }
        write(tree.resolve("usr/share/segwire/segwire.jar"), Files.readAllBytes(jar));
        write(tree.resolve("usr/share/man/man1/segwire.1.gz"), gzip(run(jar, "man-page")));
        // The shell reads this file and never runs it, so it loses its #! line.
        String completion = new String(run(jar, "completion"), UTF_8).replaceFirst("^#!.*\\R", "");
        write(tree.resolve("usr/share/bash-completion/completions/segwire"), completion.getBytes(UTF_8));
    }

    private static byte[] run(Path jar, String command) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-jar", jar.toString(), command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        byte[] output = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new IOException("'segwire " + command + "' failed with status " + process.exitValue());
        }
        return output;
    }

    /** As {@code gzip -9n} does it, which Debian's policy asks for. */
    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed) {
            {
                def.setLevel(Deflater.BEST_COMPRESSION);
            }
        }) {
            out.write(content);
        }
        byte[] bytes = packed.toByteArray();
        bytes[EXTRA_FLAGS] = MOST_COMPRESSION;
        return bytes;
    }

    private static void write(Path file, byte[] content) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        Files.write(file, content);
    }
}
