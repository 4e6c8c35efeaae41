package dev.segwire.internal.motion;

import dev.segwire.internal.text.Canvas;
import dev.segwire.internal.text.Surface;
import dev.segwire.internal.text.Times;
import java.time.Duration;

/** Shows the time that is left, each time its last digit changes. */
public record Countdown(long nanos, int decimals, Surface surface, Canvas canvas) implements Motion {
    @Override
    public long step(long elapsed) {
        long left = Math.max(0, nanos - elapsed);
        long unit = Times.draw(Duration.ofNanos(left), decimals, true, surface, canvas);
        return left == 0 ? END : elapsed + (left - 1) % unit + 1;
    }

    @Override
    public boolean yieldsTo(byte[] drawn) {
        return surface.patch().overlaps(drawn);
    }
}
