package dev.segwire;

import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;

/**
 * A whole display, or a {@link Field} or {@link Region} of one. Each {@code show}, {@code scroll}, {@code run} and
 * {@code clear} replaces all that the area held, and ends the animations that touch it. What {@link #setBlinking} and
 * {@link #setColonBlinking} switch on outlasts them all.
 */
public interface TextArea {
    /** Shows text from the left, or where its colon meets the board's. It is clipped if it is too long. */
    default void show(CharSequence text) {
        show(text, TextStyle.DEFAULT);
    }

    /**
     * Shows text. If the same text is scrolling here in the same style, it carries on.
     *
     * @return the scrolling, if the style asks for it and the text needs it or waits for it; otherwise a finished animation
     * @throws IllegalArgumentException if the text is too long and the style refuses that
     */
    Animation show(CharSequence text, TextStyle style);

    /** Whether {@code show} would show all of the text at once. */
    boolean fits(CharSequence text);

    /** Shows a number, right-aligned, with as many of its decimals as fit. */
    default void showNumber(Number value) {
        showNumber(value, NumberStyle.DEFAULT);
    }

    /**
     * Shows a number, right-aligned and rounded half up from its shortest decimal form. Decimals give way until it
     * fits. If it still does not, or is not finite, the area fills with dashes.
     */
    void showNumber(Number value, NumberStyle style);

    /** Shows a number in hexadecimal, right-aligned. */
    default void showHex(long value) {
        showHex(value, NumberStyle.DEFAULT);
    }

    /** Shows a number in hexadecimal, with the style's padding and unit. A negative one gets a minus sign. */
    void showHex(long value, NumberStyle style);

    /** Shows hours and minutes on the 24-hour clock. */
    default void showTime(LocalTime time) {
        showTime(time, TimeStyle.HOURS_24);
    }

    /** Shows a time of day. */
    void showTime(LocalTime time, TimeStyle style);

    /**
     * Shows a time of day. The separator is the layout's colon, or else its dot. Seconds give way if need be. An
     * indicator called {@code pm} follows a 12-hour time.
     */
    void showTime(LocalTime time, ClockStyle style);

    /** Shows a date. The separator is a dot, or else a dash, or else left out. */
    void showDate(LocalDate date, DateStyle style);

    /** Shows whole seconds as {@code 5:07} or {@code 1:05:07}; where that is too long, {@code 65:07} or {@code 2h05}. */
    void showDuration(Duration duration);

    /** Shows a duration with 0 to 3 decimals of a second, as {@code 5:07.3} or {@code 7.3}. They give way if need be. */
    void showDuration(Duration duration, int decimals);

    /**
     * Shows a bar from the left, or from the bottom of an area that is taller than wide. A layout with no digits shows
     * it on its numbered indicators.
     *
     * @param fraction from 0, dark, to 1, full; beyond those it counts as the nearer
     * @throws IllegalArgumentException if it is NaN
     */
    void showLevel(double fraction);

    /**
     * Shows a clock's time until it is replaced, changing on the minute or second. The clock is also read at each
     * refresh, so a change of its zone or a step in its time shows soon.
     */
    Animation runClock(Clock clock, ClockStyle style);

    /** Shows a clock's date until it is replaced. */
    Animation runDate(Clock clock, DateStyle style);

    /** Counts down from 1 ms to a year, with 0 to 3 decimals. It rounds up, and so finishes as it shows zero. */
    Animation runCountdown(Duration duration, int decimals);

    /** Scrolls text through once, from the right. */
    default Animation scroll(CharSequence text) {
        return scroll(text, ScrollStyle.DEFAULT);
    }

    /** Scrolls text. If the same text is scrolling here in the same style, it carries on. */
    Animation scroll(CharSequence text, ScrollStyle style);

    /** Blinks the area until the animation is ended; a whole display's icons too. The period is a lit and a dark spell. */
    Animation blink(Duration period);

    /** Blinks a number of times, ending lit. */
    Animation blink(Duration period, int times);

    /**
     * Makes whatever the area shows blink, until this is called with {@link Duration#ZERO}. The same period again
     * changes nothing, and all that is set to one period blinks together.
     */
    void setBlinking(Duration period);

    /**
     * Does as {@link #setBlinking} for a time's separator, or a colon in text that stands still, whatever draws it: a
     * colon, a dot, a digit or pixels.
     */
    void setColonBlinking(Duration period);

    /** Darkens the area. */
    void clear();
}
