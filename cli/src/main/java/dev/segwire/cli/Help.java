package dev.segwire.cli;

import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Options;
import dev.segwire.cli.syntax.Form;
import dev.segwire.cli.syntax.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The help and the completion script, which picocli makes from each command's syntax. */
final class Help {
    private Help() {}

    /** The help of a command, or of the program. */
    static String text(Optional<Command> command, boolean colour) {
        CommandLine program = whole();
        return command.map(chosen -> program.getSubcommands().get(chosen.syntax.name))
                .orElse(program)
                .getUsageMessage(colour ? Ansi.ON : Ansi.OFF)
                .stripTrailing();
    }

    static String completion() {
        return AutoComplete.bash(Syntax.PROGRAM, whole()).stripTrailing();
    }

    private static CommandLine whole() {
        CommandSpec program = spec(Commands.program());
        for (String name : Commands.NAMES) {
            program.addSubcommand(name, spec(Commands.named(name).syntax));
        }
        return new CommandLine(program);
    }

    private static CommandSpec spec(Syntax syntax) {
        CommandSpec spec = CommandSpec.create().name(syntax.name).interpolateVariables(false);
        spec.usageMessage()
                .description(syntax.description.split("\n", -1))
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .optionListHeading("%nOptions:%n")
                .parameterListHeading("%n")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n")
                .footer("  " + String.join("%n  ", syntax.examples));
        for (Form form :
                Stream.concat(syntax.forms().stream(), Options.forms().stream()).toList()) {
            if (form.names().isEmpty()) {
                spec.addPositional(parameter(form));
            } else {
                spec.addOption(option(form));
            }
        }
        return spec;
    }

    private static PositionalParamSpec parameter(Form form) {
        return PositionalParamSpec.builder()
                .arity((form.required() ? "1" : "0") + (form.repeatable() ? "..*" : "..1"))
                .required(form.required())
                .type(form.repeatable() ? String[].class : String.class)
                .paramLabel(form.label())
                .description(form.description())
                .build();
    }

    private static OptionSpec option(Form form) {
        OptionSpec.Builder option =
                OptionSpec.builder(form.names().toArray(new String[0])).description(form.description());
        if (form.label().contains("|")) {
            option.completionCandidates(List.of(form.label().split("\\|", -1)));
        }
        return form.takesValue()
                ? option.type(String.class).paramLabel(form.label()).build()
                : option.build();
    }
}
