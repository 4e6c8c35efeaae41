package dev.segwire.cli;

import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.session.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the help of every command as one page of roff. */
final class ManPageCommand extends Command {
    private final List<String> lines = new ArrayList<>();

    ManPageCommand() {
        super("man-page", "Print the manual page, for man.", "segwire man-page | man -l -");
    }

    @Override
    public Status run(Session session) {
        CommandSpec program = Invocation.whole().getCommandSpec();
        String[] description = program.usageMessage().description();
        lines.add(".TH SEGWIRE 1 \"\" \"" + Version.line() + "\" \"User Commands\"");
        lines.addAll(
                List.of(".nh", ".ad l", ".SH NAME", "segwire \\- " + text(description[0].replaceFirst("\\.$", ""))));
        lines.addAll(List.of(".SH SYNOPSIS", synopsis("segwire", "[OPTION]... COMMAND"), ".SH DESCRIPTION"));
        Stream.of(description).skip(1).forEach(paragraph -> lines.add(text(paragraph)));
        lines.add(".SH OPTIONS");
        program.options().forEach(this::describe);
        lines.add(".SH COMMANDS");
        for (CommandLine command : program.subcommands().values()) {
            describe(command.getCommandSpec(), program);
        }
        lines.add(".SH EXAMPLES");
        examples(program);
        session.terminal.println(String.join("\n", lines));
        return Status.OK;
    }

    private void describe(CommandSpec command, CommandSpec program) {
        List<OptionSpec> own = command.options().stream()
                .filter(option -> program.findOption(option.longestName()) == null)
                .toList();
        StringJoiner arguments = new StringJoiner(" ").add("[OPTION]...");
        for (ArgSpec parameter : command.positionalParameters()) {
            String label = parameter.paramLabel() + (parameter.isMultiValue() ? "..." : "");
            arguments.add(parameter.required() ? label : "[" + label + "]");
        }
        lines.add(".SS " + text(command.name()));
        lines.add(synopsis(command.qualifiedName(), arguments.toString()));
        lines.add(".PP");
        lines.add(text(String.join(" ", command.usageMessage().description())));
        command.positionalParameters().forEach(this::describe);
        own.forEach(this::describe);
        lines.add(".PP");
        examples(command);
    }

    private void describe(ArgSpec argument) {
        String names = argument instanceof OptionSpec option ? String.join(", ", option.names()) : "";
        lines.add(".TP");
        lines.add(synopsis(names, argument.arity().max() == 0 ? "" : argument.paramLabel()));
        lines.add(text(String.join(" ", argument.description())));
    }

    private void examples(CommandSpec command) {
        lines.addAll(List.of(".RS 4", ".EX"));
        Stream.of(command.usageMessage().footer()).forEach(example -> lines.add(text(example.strip())));
        lines.addAll(List.of(".EE", ".RE"));
    }

    /** What is typed as it stands is bold, and what stands for something is in italics. */
    private static String synopsis(String literal, String placeholder) {
        return ((literal.isEmpty() ? "" : "\\fB" + text(literal) + "\\fR ")
                        + (placeholder.isEmpty() ? "" : "\\fI" + text(placeholder) + "\\fR"))
                .strip();
    }

    /** Roff would take a leading dot for a request, and would set dashes and quotes so that a shell cannot read them. */
    private static String text(String plain) {
        StringBuilder roff = new StringBuilder(plain.startsWith(".") ? "\\&" : "");
        plain.codePoints()
                .forEach(c -> roff.append(
                        switch (c) {
                            case '\\' -> "\\e";
                            case '-' -> "\\-";
                            case '\'' -> "\\(aq";
                            default -> c < 0x80 ? Character.toString(c) : String.format("\\[u%04X]", c);
                        }));
        return roff.toString();
    }
}
