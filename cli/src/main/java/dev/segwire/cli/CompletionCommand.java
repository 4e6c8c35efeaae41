package dev.segwire.cli;

import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import java.util.List;

final class CompletionCommand extends Command {
    private final Argument shell = syntax.parameter("SHELL", "0..1", "bash or zsh. One script serves both.");

    CompletionCommand() {
        super("completion", "Print a script that completes commands and options.", "source <(segwire completion)");
    }

    @Override
    public Status run(Session session) {
        if (shell.isGiven() && !List.of("bash", "zsh").contains(shell.text())) {
            throw shell.refuse(shell.text(), "There is no script for that shell. Choose bash or zsh");
        }
        session.terminal.println(Help.completion());
        return Status.OK;
    }
}
