package dev.segwire.cli.show;

import dev.segwire.DeviceException;
import dev.segwire.Display;
import dev.segwire.Layout;
import dev.segwire.SegmentDisplay;
import dev.segwire.SegmentLayout;
import dev.segwire.Setup;
import dev.segwire.TimeStyle;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.UsageException;
import dev.segwire.cli.terminal.Screen;
import java.time.Duration;
import java.time.LocalTime;
import java.util.stream.IntStream;

public final class ClockCommand extends Command {
    private static final long SECOND = 1_000_000_000;

    private final Argument twelve = syntax.flag("--12h", "Use the 12-hour clock.");
    private final Argument seconds = syntax.flag("--seconds", "Show seconds, where they fit.");
    private final Argument blink = syntax.flag("--blink", "Blink the layout's colon.");
    private final Argument limit = syntax.option("--for", "TIME", "End after a time, such as 10s.");

    public ClockCommand() {
        super(
                "clock",
                "Show the local time until Ctrl-C.",
                "segwire -s chip=tm1650 -s layout=clock clock --blink",
                "TZ=Asia/Tokyo segwire clock --12h --seconds --for 10s");
    }

    @Override
    public Status run(Session session) {
        long left = limit.duration().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        Setup setup = session.check(session.sources.given());
        if (blink.isGiven() && !hasColon(setup.connection().layout())) {
            throw new UsageException("--blink needs a layout with a colon. Add -s layout=clock, or leave it out.");
        }
        Display display = session.open(setup);
        session.screen().ifPresent(Screen::follow);
        Status status = Status.OK;
        while (left > 0 && session.isWatched()) {
            LocalTime now = session.host.now().toLocalTime();
            status = show(display, now);
            // Waking each second also follows a clock that is set, or a change to summer time.
            long wait = Math.min(left, SECOND - now.toNanoOfDay() % SECOND);
            session.host.sleep(Duration.ofNanos(wait));
            left -= wait;
        }
        return status;
    }

    public static boolean hasColon(Layout layout) {
        return layout instanceof SegmentLayout row
                && IntStream.range(0, row.digits())
                        .anyMatch(digit -> !row.colon(digit).isEmpty());
    }

    private Status show(Display display, LocalTime now) {
        try {
            display.update(() -> {
                display.showTime(now, style());
                if (blink.isGiven()) {
                    ((SegmentDisplay) display).blinkColon(Duration.ofSeconds(1));
                }
            });
            return Status.OK;
        } catch (DeviceException logged) {
            return Status.DEVICE_FAILURE;
        }
    }

    private TimeStyle style() {
        if (seconds.isGiven()) {
            return twelve.isGiven() ? TimeStyle.HOURS_12_SECONDS : TimeStyle.HOURS_24_SECONDS;
        }
        return twelve.isGiven() ? TimeStyle.HOURS_12 : TimeStyle.HOURS_24;
    }
}
