package dev.segwire.cli.show;

import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;

public final class ClearCommand extends Command {
    private final Effects effects = new Effects(syntax, Effects.Blink.ALL);

    public ClearCommand() {
        super("clear", "Darken every LED.", "segwire -c display.properties clear");
    }

    @Override
    public Status run(Session session) {
        Stage stage = effects.open(session);
        return stage.leave(stage.display::clear);
    }
}
