package dev.segwire.cli;

import dev.segwire.cli.terminal.SystemHost;
import java.util.List;

/** The entry point of the {@code segwire} command. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        // Otherwise JNA runs ldconfig, to list libraries that are not needed.
        System.getProperties().putIfAbsent("jna.platform.library.path", "");
        Cli cli = new Cli(new SystemHost());
        Runtime.getRuntime().addShutdownHook(new Thread(cli::stop, "segwire-stop"));
        System.exit(cli.run(ProcessArguments.recover(List.of(args))));
    }
}
