package dev.segwire.cli;

import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Options;
import dev.segwire.cli.syntax.Syntax;
import dev.segwire.cli.syntax.UsageException;
import dev.segwire.spi.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.UnmatchedArgumentException;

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
        Syntax program = program();
        Options shared = new Options(program);
        List<String> rest = new ArrayList<>(args);
        int at = firstWord(rest, program.spec());
        if (at < rest.size() && rest.get(at).equals("help")) {
            rest.set(at, "--help");
            at = firstWord(rest, program.spec());
        }
        if (at < rest.size() && rest.get(at).startsWith("-")) {
            throw new UsageException("There is no option " + Messages.quote(rest.get(at))
                    + ". Put a space between an option and its value, and see segwire --help.");
        }
        if (at == rest.size()) {
            match(program.spec(), shared, rest);
            return new Invocation(Optional.empty(), shared);
        }
        Command command = Commands.named(rest.remove(at));
        Options options = new Options(command.syntax);
        match(command.syntax.spec(), options, rest);
        int dashes = rest.indexOf("--");
        if (dashes >= 0) {
            command.syntax.takeLiterally(rest.subList(dashes + 1, rest.size()));
        }
        return new Invocation(Optional.of(command), options);
    }

    /** The program with all its commands, for help and completion. */
    static CommandLine whole() {
        Syntax program = program();
        List<Syntax> all = new ArrayList<>(List.of(program));
        for (String name : Commands.NAMES) {
            Syntax command = Commands.named(name).syntax;
            program.spec().addSubcommand(name, command.spec());
            all.add(command);
        }
        all.forEach(Options::new);
        return new CommandLine(program.spec());
    }

    String help(boolean colour) {
        CommandLine program = whole();
        return command.map(chosen ->
                        program.getSubcommands().get(chosen.syntax.spec().name()))
                .orElse(program)
                .getUsageMessage(colour ? Ansi.ON : Ansi.OFF)
                .stripTrailing();
    }

    private static Syntax program() {
        return new Syntax(
                "segwire",
                "Drive LED displays and keypads.\n"
                        + "Settings come from a file, from variables such as SEGWIRE_CHIP, and from -s. With no chip named"
                        + " it takes a TM1640, and with no transport and no wires named, the simulator. The exit status is 0,"
                        + " 1 for a device failure, or 2 for bad usage, settings or input.",
                "segwire demo",
                "segwire list",
                "segwire -s chip=tm1650 -s layout=clock text 12:34",
                "segwire -s transport=gpio -s gpio.clock=GPIO4 -s gpio.data=GPIO5 text HELLO",
                "segwire -c display.properties number -7 --zero-pad",
                "segwire text --help");
    }

    /** The index of the first argument that is neither an option nor an option's value, or else their number. */
    private static int firstWord(List<String> args, CommandSpec program) {
        int at = 0;
        while (at < args.size() && optionLength(args.get(at), program) > 0) {
            at += optionLength(args.get(at), program);
        }
        return Math.min(at, args.size());
    }

    private static void match(CommandSpec spec, Options options, List<String> args) {
        List<Exception> errors =
                new CommandLine(spec).parseArgs(parametersLast(args, spec)).errors();
        if (errors.isEmpty() || options.help.isGiven() || options.version.isGiven()) {
            return;
        }
        String problem = errors.get(0) instanceof UnmatchedArgumentException extra
                ? "Did not expect " + Messages.quote(extra.getUnmatched().get(0))
                        + ". Put quotes round text that has spaces"
                : Messages.printable(String.valueOf(errors.get(0).getMessage()).replace(" but found '--'", ""));
        String command = spec.name().equals("segwire") ? "" : spec.name() + " ";
        throw new UsageException(problem + ". See segwire " + command + "--help.");
    }

    /** Moves all that is not an option behind {@code --}, or picocli would take the text {@code -cold} for {@code -c}. */
    private static String[] parametersLast(List<String> args, CommandSpec spec) {
        List<String> options = new ArrayList<>();
        List<String> parameters = new ArrayList<>(List.of("--"));
        int at = 0;
        while (at < args.size() && !args.get(at).equals("--")) {
            int length = optionLength(args.get(at), spec);
            int next = Math.min(args.size(), at + Math.max(1, length));
            (length == 0 ? parameters : options).addAll(args.subList(at, next));
            at = next;
        }
        parameters.addAll(args.subList(Math.min(at + 1, args.size()), args.size()));
        options.addAll(parameters);
        return options.toArray(new String[0]);
    }

    /**
     * How many arguments the option that starts here takes up, or 0 if this is no option. {@code -5} and {@code ----}
     * are things to show, but two dashes and a letter are a mistyped option.
     */
    private static int optionLength(String arg, CommandSpec spec) {
        String name = arg.split("=", 2)[0];
        OptionSpec option = spec.optionsMap().get(name);
        if (option != null) {
            return name.equals(arg) ? 1 + option.arity().max() : 1;
        }
        if (name.length() > 2 && name.startsWith("--") && Character.isLetter(name.charAt(2))) {
            List<String> known =
                    spec.options().stream().map(OptionSpec::longestName).toList();
            String hint = spec.name().equals("segwire")
                    ? "A command's own options go after its name."
                    : "Text that starts so goes after --.";
            throw new UsageException(UsageException.sentences(
                    "There is no option " + Messages.quote(name) + " here.", Messages.suggest(name, known), hint));
        }
        return 0;
    }
}
