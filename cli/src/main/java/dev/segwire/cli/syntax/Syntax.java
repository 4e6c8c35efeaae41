package dev.segwire.cli.syntax;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares a command's arguments through picocli's model, which starts much sooner than its annotations. */
public final class Syntax {
    private final CommandSpec spec = CommandSpec.create();
    private List<String> literals = List.of();

    public Syntax(String name, String description, String... examples) {
        spec.name(name).interpolateVariables(false);
        // What is shown may start with @.
        spec.parser().expandAtFiles(false).allowOptionsAsOptionParameters(true).collectErrors(true);
        spec.usageMessage()
                .description(description.split("\n", -1))
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .optionListHeading("%nOptions:%n")
                .parameterListHeading("%n")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n")
                .footer(("  " + String.join("\n  ", examples)).split("\n", -1));
    }

    public CommandSpec spec() {
        return spec;
    }

    /** Notes the arguments that came after {@code --}. */
    public void takeLiterally(List<String> arguments) {
        literals = List.copyOf(arguments);
    }

    /** Whether a parameter is the lone dash that stands for standard input, which it is not after {@code --}. */
    public boolean isStandardInput(Argument parameter) {
        return parameter.text().equals("-") && literals.isEmpty();
    }

    /** An option with no value. Several names have spaces between them. */
    public Argument flag(String names, String description) {
        return add(named(names).arity("0").type(boolean.class).description(description));
    }

    public Argument option(String names, String label, String description) {
        return add(named(names).arity("1").type(String.class).paramLabel(label).description(description));
    }

    public Argument repeatable(String names, String label, String description) {
        return add(
                named(names).arity("1").type(String[].class).paramLabel(label).description(description));
    }

    /** An option whose value is one of a few words, which are written with {@code |} between them. */
    public Argument choice(String names, String words, String description) {
        return add(named(names)
                .arity("1")
                .type(String.class)
                .paramLabel(words)
                .completionCandidates(List.of(words.split("\\|", -1)))
                .description(description));
    }

    /** What follows the command's name, with an arity such as {@code 1}, {@code 0..1} or {@code 1..*}. */
    public Argument parameter(String label, String arity, String description) {
        boolean many = arity.endsWith("*");
        PositionalParamSpec parameter = PositionalParamSpec.builder()
                .index(many ? "0..*" : "0")
                .arity(arity)
                .required(!arity.startsWith("0"))
                .type(many ? String[].class : String.class)
                .paramLabel(label)
                .description(description)
                .build();
        spec.addPositional(parameter);
        return new Argument(label, parameter);
    }

    private static OptionSpec.Builder named(String names) {
        return OptionSpec.builder(names.split(" ", -1));
    }

    private Argument add(OptionSpec.Builder builder) {
        OptionSpec option = builder.build();
        spec.addOption(option);
        return new Argument(option.longestName(), option);
    }
}
