package dev.segwire.internal.motion;

import dev.segwire.ClockStyle;
import dev.segwire.DateStyle;
import dev.segwire.internal.text.Canvas;
import dev.segwire.internal.text.Surface;
import dev.segwire.internal.text.Times;
import java.time.Clock;
import java.time.LocalDateTime;
import java.util.Objects;

/** Shows what a clock says. A step depends on the clock alone, so an extra one does no harm. */
public final class Ticking implements Motion {
    private static final long SECOND = 1_000_000_000;
    private static final long MINUTE = 60 * SECOND;

    /** A clock that stands still just short of a boundary must not keep the display's thread busy. */
    private static final long LEAST_WAIT = 1_000_000;

    private final Surface surface;
    private final Clock clock;
    private final Face face;
    private final Blinker separator;
    private final boolean blinks;
    private boolean firstHalf;

    private Ticking(Surface surface, Clock clock, boolean blinks, Face face) {
        this.surface = surface;
        this.clock = Objects.requireNonNull(clock, "clock");
        this.blinks = blinks;
        this.face = face;
        separator = new Blinker.Colons(surface);
    }

    public static Ticking time(Clock clock, ClockStyle style, Surface surface, Canvas canvas) {
        return new Ticking(
                surface, clock, style.blinks(), now -> Times.draw(now.toLocalTime(), style, surface, canvas));
    }

    /** It looks each minute, as midnight may come early when the clock is set or summer time begins. */
    public static Ticking date(Clock clock, DateStyle style, Surface surface, Canvas canvas) {
        return new Ticking(surface, clock, false, now -> {
            Times.draw(now.toLocalDate(), style, surface, canvas);
            return false;
        });
    }

    @Override
    public long step(long elapsed) {
        LocalDateTime now = LocalDateTime.now(clock);
        long shownFor = face.draw(now) ? SECOND : MINUTE;
        long tick = blinks ? SECOND / 2 : shownFor;
        long sinceMidnight = now.toLocalTime().toNanoOfDay();
        firstHalf = sinceMidnight % SECOND < SECOND / 2;
        return elapsed + Math.max(LEAST_WAIT, tick - sinceMidnight % tick);
    }

    @Override
    public boolean yieldsTo(byte[] drawn) {
        return surface.patch().overlaps(drawn);
    }

    @Override
    public boolean endedPass() {
        return true;
    }

    @Override
    public void applyTo(Canvas picture) {
        if (blinks) {
            separator.apply(firstHalf, picture);
        }
    }

    private interface Face {
        /** Says whether what it drew has seconds. */
        boolean draw(LocalDateTime now);
    }
}
