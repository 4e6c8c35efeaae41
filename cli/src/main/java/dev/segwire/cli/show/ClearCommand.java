package dev.segwire.cli.show;

import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;

public final class ClearCommand extends Command {
    public ClearCommand() {
        super("clear", "Darken every LED.", "segwire -c display.properties clear");
    }

    @Override
    public Status run(Session session) {
        session.open().clear();
        return Status.OK;
    }
}
