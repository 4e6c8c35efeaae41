package dev.segwire.cli.show;

import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.Typed;
import java.time.Duration;
import java.util.regex.Pattern;

public final class CountdownCommand extends Command {
    private static final Pattern WITH_COLONS = Pattern.compile("\\d{1,3}(:[0-5]\\d){1,2}");
    private static final Pattern PART = Pattern.compile("[\\d.]+ *[a-z]+ *");

    private final Argument time = syntax.parameter("TIME", "1", "Such as 90s, 5min, 1h30min, 5:00 or 1:30:00.");
    private final Argument tenths = syntax.flag("--tenths", "Show tenths of a second, where they fit.");
    private final Effects effects = new Effects(syntax, Effects.Blink.SEPARATOR);

    public CountdownCommand() {
        super(
                "countdown",
                "Count down, and end at zero.",
                "segwire countdown 10s --tenths",
                "segwire countdown 3:00 && segwire text --blink tEA");
    }

    @Override
    public Status run(Session session) {
        Duration length = time.parse(text -> length(Typed.plain(text)));
        Stage stage = effects.open(session);
        return stage.rideOut(() -> {
            stage.display.setColonBlinking(effects.blinks() ? Stage.BLINK : Duration.ZERO);
            return stage.display.runCountdown(length, tenths.isGiven() ? 1 : 0);
        });
    }

    private static Duration length(String text) {
        Duration length = Duration.ZERO;
        if (WITH_COLONS.matcher(text).matches()) {
            for (String part : text.split(":", -1)) {
                length = length.multipliedBy(60).plusSeconds(Integer.parseInt(part));
            }
        } else if (PART.matcher(text).replaceAll("").isEmpty()) {
            length = PART.matcher(text)
                    .results()
                    .map(part -> Typed.duration(part.group()))
                    .reduce(Duration.ZERO, Duration::plus);
        }
        if (length.isZero()) {
            throw new IllegalArgumentException(
                    "Give a time above zero with its unit, such as 90s or 5min, or write it like 5:00");
        }
        return length;
    }
}
