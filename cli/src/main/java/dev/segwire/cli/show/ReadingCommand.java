package dev.segwire.cli.show;

import dev.segwire.Display;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.terminal.InputLines;
import dev.segwire.spi.Messages;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** A command that shows one value, or a stream of them. In a stream, a line that is no value is shown as dashes. */
abstract class ReadingCommand extends Command {
    private final Argument value;

    ReadingCommand(String name, String description, String values, String... examples) {
        super(name, description, examples);
        value = syntax.parameter("VALUE", "1", values + " With -, each line of standard input as it comes.");
    }

    /**
     * Shows the value or the stream.
     *
     * @param parser throws {@link IllegalArgumentException} saying what it expects
     * @param painter shows a value, or else NaN
     */
    final Status show(
            Session session, Effects effects, Function<String, Number> parser, BiConsumer<Display, Number> painter) {
        if (!syntax.readsStandardInput()) {
            Number number = value.parse(parser);
            Stage stage = effects.open(session);
            return stage.leave(() -> painter.accept(stage.display, number));
        }
        effects.requireUntimed();
        Stage stage = effects.open(session);
        Consumer<Number> show = number -> stage.offer(() -> painter.accept(stage.display, number));
        InputLines input = new InputLines(
                session.host.in(), session.terminal, "is shown as dashes", () -> show.accept(Double.NaN));
        stage.follow(input, line -> {
            try {
                show.accept(parser.apply(line));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(Messages.quote(line) + ": " + e.getMessage() + ".", e);
            }
        });
        return stage.verdict();
    }
}
