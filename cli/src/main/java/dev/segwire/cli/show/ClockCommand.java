package dev.segwire.cli.show;

import dev.segwire.ClockStyle;
import dev.segwire.TimeStyle;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;

public final class ClockCommand extends Command {
    private final Argument twelve = syntax.flag("--12h", "Use the 12-hour clock.");
    private final Argument seconds = syntax.flag("--seconds", "Show seconds, where they fit.");
    private final Argument noLeadingZero = syntax.flag("--no-leading-zero", "Show 9:05, not 09:05.");
    private final Effects effects = new Effects(syntax, Effects.Blink.SEPARATOR);

    public ClockCommand() {
        super(
                "clock",
                "Show the local time until Ctrl-C.",
                "segwire -s chip=tm1650 -s layout=clock clock --blink",
                "TZ=Asia/Tokyo segwire clock --12h --seconds --for 10s");
    }

    @Override
    public Status run(Session session) {
        Stage stage = effects.open(session);
        return stage.hold(() -> stage.display.runClock(session.host.clock(), style()));
    }

    private ClockStyle style() {
        ClockStyle style = ClockStyle.of(hours());
        style = noLeadingZero.isGiven() ? style.withoutLeadingZero() : style;
        return effects.blinks() ? style.withBlink() : style;
    }

    private TimeStyle hours() {
        if (seconds.isGiven()) {
            return twelve.isGiven() ? TimeStyle.HOURS_12_SECONDS : TimeStyle.HOURS_24_SECONDS;
        }
        return twelve.isGiven() ? TimeStyle.HOURS_12 : TimeStyle.HOURS_24;
    }
}
