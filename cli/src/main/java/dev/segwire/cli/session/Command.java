package dev.segwire.cli.session;

import dev.segwire.cli.syntax.Syntax;

/** One command. Its fields declare its arguments, and it checks their values before it opens the display. */
public abstract class Command {
    public final Syntax syntax;

    protected Command(String name, String description, String... examples) {
        syntax = new Syntax(name, description, examples);
    }

    /** Does the work. The session is closed afterwards, or from another thread when a signal ends the process. */
    public abstract Status run(Session session);
}
