package dev.segwire;

import dev.segwire.internal.time.Durations;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How text scrolls. Immutable. */
public final class ScrollStyle {
    /** Once, in from the right and out to the left, at 250 ms a digit or 60 ms a pixel. */
    public static final ScrollStyle DEFAULT = new ScrollStyle(
            new Pace(Optional.empty(), Duration.ZERO, Duration.ZERO),
            OptionalInt.of(1),
            OptionalInt.empty(),
            false,
            false);

    private final Pace pace;
    private final OptionalInt times;
    private final OptionalInt gap;
    private final boolean reversed;
    private final boolean handover;

    private ScrollStyle(Pace pace, OptionalInt times, OptionalInt gap, boolean reversed, boolean handover) {
        this.pace = pace;
        this.times = times;
        this.gap = gap;
        this.reversed = reversed;
        this.handover = handover;
    }

    /** This style with another time for each move of one digit or pixel, from 1 ms to a day. */
    public ScrollStyle withStep(Duration step) {
        Durations.checkedNanos(step, "A scroll step");
        return new ScrollStyle(new Pace(Optional.of(step), pace.atStart, pace.atEnd), times, gap, reversed, handover);
    }

    /** This style with a rest when the text's start is at the left edge, and one when its end is at the right. */
    public ScrollStyle withPauses(Duration atStart, Duration atEnd) {
        Durations.checkedNanosOrZero(atStart, "A pause");
        Durations.checkedNanosOrZero(atEnd, "A pause");
        return new ScrollStyle(new Pace(pace.step, atStart, atEnd), times, gap, reversed, handover);
    }

    /** This style with another number of passes. */
    public ScrollStyle withTimes(int times) {
        if (times < 1) {
            throw new IllegalArgumentException("Scroll 1 or more times, not " + times);
        }
        return new ScrollStyle(pace, OptionalInt.of(times), gap, reversed, handover);
    }

    /** This style with no end. */
    public ScrollStyle forever() {
        return new ScrollStyle(pace, OptionalInt.empty(), gap, reversed, handover);
    }

    /** This style with each pass following the last by so many digits or pixels, so that the text wraps round. */
    public ScrollStyle withGap(int gap) {
        if (gap < 0) {
            throw new IllegalArgumentException("A gap must be 0 or more, not " + gap);
        }
        return new ScrollStyle(pace, times, OptionalInt.of(gap), reversed, handover);
    }

    /** This style in from the left and out to the right. */
    public ScrollStyle withReverse() {
        return new ScrollStyle(pace, times, gap, true, handover);
    }

    /**
     * This style with a wait: if the area is scrolling, that animation takes the new text at the end of its pass. Of
     * several texts that wait, it takes the latest. Text that {@code show} need not scroll waits too, and ends it.
     */
    public ScrollStyle withHandover() {
        return new ScrollStyle(pace, times, gap, reversed, true);
    }

    /** The time for each move, or nothing for the display's default. */
    public Optional<Duration> step() {
        return pace.step;
    }

    /** The rest when the text's start is at the left edge. */
    public Duration pauseAtStart() {
        return pace.atStart;
    }

    /** The rest when the text's end is at the right edge. */
    public Duration pauseAtEnd() {
        return pace.atEnd;
    }

    /** The number of passes, or nothing for no end. */
    public OptionalInt times() {
        return times;
    }

    /** The digits or pixels between passes, or nothing for the area's width. */
    public OptionalInt gap() {
        return gap;
    }

    /** Whether the text moves to the right. */
    public boolean reversed() {
        return reversed;
    }

    /** Whether the text waits for the end of a running pass. */
    public boolean handover() {
        return handover;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScrollStyle that
                && pace.equals(that.pace)
                && times.equals(that.times)
                && gap.equals(that.gap)
                && reversed == that.reversed
                && handover == that.handover;
    }

    @Override
    public int hashCode() {
        return Objects.hash(pace, times, gap, reversed, handover);
    }

    @Override
    public String toString() {
        return "ScrollStyle[step=" + pace.step + ", pauses=" + pace.atStart + " " + pace.atEnd + ", times=" + times
                + ", gap=" + gap + ", reversed=" + reversed + ", handover=" + handover + "]";
    }

    private record Pace(Optional<Duration> step, Duration atStart, Duration atEnd) {}
}
