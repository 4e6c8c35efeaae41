package dev.segwire;

import java.time.Duration;

/**
 * A run of digits that is written on its own, such as the price on a scale. A colon between it and the next digit is
 * left alone, unless this field lit it.
 */
public interface Field extends TextArea {
    /** How many digits it has. */
    int digits();

    /**
     * Shows one pattern a digit, from the left, and darkens the rest. The bits are a
     * {@link dev.segwire.spi.SegmentFont}'s, and the next one up (bit 7, or bit 14) is the dot.
     */
    void showSegments(int... patterns);

    /**
     * Lights or darkens the field's colons, until the next {@code show}.
     *
     * @throws IllegalStateException if the layout gives the field no colon
     */
    void setColon(boolean lit);

    /**
     * Lights the field's colons and blinks them, or whatever stands in for one, until the next {@code show}.
     *
     * @throws IllegalStateException if the layout gives the field no colon, and it shows none
     */
    Animation blinkColon(Duration period);
}
