package dev.segwire.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Gets back the arguments that Java could not decode: in the C locale it turns each byte past ASCII into U+FFFD. */
final class ProcessArguments {
    private ProcessArguments() {}

    static boolean isDamaged(String argument) {
        return argument.indexOf('\uFFFD') >= 0;
    }

    static List<String> recover(List<String> args) {
        if (!isDamaged(String.join(" ", args))) {
            return args;
        }
        try {
            return recover(args, Files.readAllBytes(Path.of("/proc/self/cmdline")));
        } catch (IOException notLinux) {
            return args;
        }
    }

    /** The end of the kernel's record of the command line, read as UTF-8, if that is where the arguments came from. */
    static List<String> recover(List<String> args, byte[] commandLine) {
        List<String> all = List.of(new String(commandLine, StandardCharsets.UTF_8).split("\0", -1));
        int end = all.size() - 1;
        List<String> last = all.subList(Math.max(0, end - args.size()), end);
        return asciiOf(last).equals(asciiOf(args)) ? last : args;
    }

    private static String asciiOf(List<String> args) {
        return String.join("\0", args).replaceAll("\\P{ASCII}", "");
    }
}
