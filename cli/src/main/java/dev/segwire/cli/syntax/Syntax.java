package dev.segwire.cli.syntax;

import dev.segwire.spi.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command's arguments. It reads them itself, since loading picocli would be a good part of a short run. */
public final class Syntax {
    public static final String PROGRAM = "segwire";

    public final String name;
    public final String description;
    public final List<String> examples;
    private final List<Argument> options = new ArrayList<>();
    private @Nullable Argument parameter;
    private boolean anyLiteral;

    public Syntax(String name, String description, String... examples) {
        this.name = name;
        this.description = description;
        this.examples = List.of(examples);
    }

    /** An option with no value. Several names have spaces between them. */
    public Argument flag(String names, String description) {
        return option(names, "", description);
    }

    /** An option with a value. If that is one of a few words, the label lists them with {@code |} between. */
    public Argument option(String names, String label, String description) {
        return add(names, label, description, false);
    }

    public Argument repeatable(String names, String label, String description) {
        return add(names, label, description, true);
    }

    /** What follows the command's name, with an arity of {@code 1}, {@code 0..1} or {@code 1..*}. */
    public Argument parameter(String label, String arity, String description) {
        parameter = new Argument(new Form(List.of(), label, description, !arity.startsWith("0"), arity.endsWith("*")));
        return parameter;
    }

    /** The parameter, if there is one, and then the options. */
    public List<Form> forms() {
        return Stream.concat(Stream.ofNullable(parameter), options.stream())
                .map(argument -> argument.form)
                .toList();
    }

    /** Gives each argument its values, and returns what is wrong with them, if anything. */
    public Optional<String> read(List<String> args) {
        List<String> problems = new ArrayList<>();
        boolean literal = false;
        for (int at = 0; at < args.size(); at++) {
            String arg = args.get(at);
            Argument option = literal ? null : optionIn(arg);
            if (option != null) {
                int equals = arg.indexOf('=');
                String value = equals < 0 ? null : arg.substring(equals + 1);
                if (value == null && option.form.takesValue() && at + 1 < args.size()) {
                    value = args.get(++at);
                }
                take(option, value, problems);
            } else if (!literal && arg.equals("--")) {
                literal = true;
            } else if (parameter != null && (parameter.form.repeatable() || !parameter.isGiven())) {
                parameter.texts.add(arg);
                anyLiteral |= literal;
            } else {
                problems.add("Did not expect " + Messages.quote(arg) + ". Put quotes round text that has spaces");
            }
        }
        if (parameter != null && parameter.form.required() && !parameter.isGiven()) {
            problems.add("Missing required parameter " + parameter.name());
        }
        return problems.isEmpty() ? Optional.empty() : Optional.of(problems.get(0));
    }

    /** The index of the first argument that is neither an option nor an option's value, or else their number. */
    public int firstWord(List<String> args) {
        for (int at = 0; at < args.size(); at++) {
            Argument option = optionIn(args.get(at));
            if (option == null) {
                return at;
            }
            at += option.form.takesValue() && !args.get(at).contains("=") ? 1 : 0;
        }
        return args.size();
    }

    /** Whether the parameter is the lone dash that stands for standard input, which it is not after {@code --}. */
    public boolean readsStandardInput() {
        return parameter != null && parameter.texts.equals(List.of("-")) && !anyLiteral;
    }

    private Argument add(String names, String label, String description, boolean repeatable) {
        Argument option = new Argument(new Form(List.of(names.split(" ", -1)), label, description, false, repeatable));
        options.add(option);
        return option;
    }

    /** {@code -5}, {@code -cold} and {@code ----} are things to show, but two dashes and a letter are a mistyped option. */
    private @Nullable Argument optionIn(String arg) {
        String typed = arg.split("=", 2)[0];
        for (Argument option : options) {
            if (option.form.names().contains(typed)) {
                return option;
            }
        }
        if (typed.length() > 2 && typed.startsWith("--") && Character.isLetter(typed.charAt(2))) {
            throw new UsageException(UsageException.sentences(
                    "There is no option " + Messages.quote(typed) + " here.",
                    Messages.suggest(typed, options.stream().map(Argument::name).toList()),
                    name.equals(PROGRAM)
                            ? "A command's own options go after its name."
                            : "Text that starts so goes after --."));
        }
        return null;
    }

    private static void take(Argument option, @Nullable String value, List<String> problems) {
        if (option.form.takesValue() == (value == null)) {
            problems.add(
                    option.name() + (value == null ? " needs a value: " + option.form.label() : " takes no value"));
        } else if (option.isGiven() && !option.form.repeatable()) {
            problems.add(option.name() + " is given twice. Keep one");
        }
        option.texts.add(value == null ? "" : value);
    }
}
