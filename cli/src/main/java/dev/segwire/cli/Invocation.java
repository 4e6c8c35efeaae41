package dev.segwire.cli;

import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Options;
import dev.segwire.cli.syntax.Syntax;
import dev.segwire.cli.syntax.UsageException;
import dev.segwire.spi.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A parsed command line.
 *
 * @param command the command, unless the line names none
 */
record Invocation(Optional<Command> command, Options options) {
    static Invocation parse(List<String> args) {
        for (String arg : args) {
            if (ProcessArguments.isDamaged(arg)) {
                throw new UsageException("The argument " + Messages.quote(arg)
                        + " could not be decoded. Write it in UTF-8, and set LC_ALL=C.UTF-8.");
            }
        }
        Syntax program = Commands.program();
        Options shared = new Options(program);
        List<String> rest = new ArrayList<>(args);
        int at = program.firstWord(rest);
        if (at < rest.size() && rest.get(at).equals("help")) {
            rest.set(at, "--help");
            at = program.firstWord(rest);
        }
        if (at < rest.size() && rest.get(at).startsWith("-")) {
            throw new UsageException("There is no option " + Messages.quote(rest.get(at))
                    + ". Put a space between an option and its value, and see segwire --help.");
        }
        if (at == rest.size()) {
            return new Invocation(Optional.empty(), read(program, shared, rest));
        }
        Command command = Commands.named(rest.remove(at));
        return new Invocation(Optional.of(command), read(command.syntax, new Options(command.syntax), rest));
    }

    private static Options read(Syntax syntax, Options options, List<String> args) {
        Optional<String> problem = syntax.read(args);
        if (problem.isPresent() && !options.help.isGiven() && !options.version.isGiven()) {
            String command = syntax.name.equals(Syntax.PROGRAM) ? "" : syntax.name + " ";
            throw new UsageException(problem.get() + ". See segwire " + command + "--help.");
        }
        return options;
    }
}
