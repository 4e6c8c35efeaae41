package dev.segwire;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@link TimeStyle} with its finer points. Immutable. */
public final class ClockStyle {
    /** Hours and minutes on the 24-hour clock: {@code 09:05}. */
    public static final ClockStyle DEFAULT = of(TimeStyle.HOURS_24);

    private final TimeStyle time;
    private final boolean leadingZero;
    private final boolean blinks;

    private ClockStyle(TimeStyle time, boolean leadingZero, boolean blinks) {
        this.time = time;
        this.leadingZero = leadingZero;
        this.blinks = blinks;
    }

    /** The style that writes a time as a {@link TimeStyle} does. */
    public static ClockStyle of(TimeStyle time) {
        Objects.requireNonNull(time, "time");
        return new ClockStyle(time, time == TimeStyle.HOURS_24 || time == TimeStyle.HOURS_24_SECONDS, false);
    }

    /** This style with {@code 9:05} for {@code 09:05}. */
    public ClockStyle withoutLeadingZero() {
        return new ClockStyle(time, false, blinks);
    }

    /** This style with the separator of a {@linkplain TextArea#runClock running clock} dark for each second's last half. */
    public ClockStyle withBlink() {
        return new ClockStyle(time, leadingZero, true);
    }

    /** Which hours, and whether there are seconds. */
    public TimeStyle time() {
        return time;
    }

    /** Whether the hour always has two digits. */
    public boolean leadingZero() {
        return leadingZero;
    }

    /** Whether a running clock's separator blinks. */
    public boolean blinks() {
        return blinks;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClockStyle that
                && time == that.time
                && leadingZero == that.leadingZero
                && blinks == that.blinks;
    }

    @Override
    public int hashCode() {
        return Objects.hash(time, leadingZero, blinks);
    }

    @Override
    public String toString() {
        return "ClockStyle[" + time + ", leadingZero=" + leadingZero + ", blinks=" + blinks + "]";
    }
}
