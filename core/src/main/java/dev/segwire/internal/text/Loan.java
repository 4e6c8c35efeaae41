package dev.segwire.internal.text;

/**
 * LEDs outside an area that its content may light: a symbol, the {@code pm} indicator, or the colon at its edge. Once
 * lit in this way they count as part of the area, and go dark with that content.
 */
final class Loan {
    final int[] leds;
    private final Patch borrower;

    Loan(Patch borrower, int[] leds) {
        this.borrower = borrower;
        this.leds = leds;
    }

    /** Whether the content that borrowed the LEDs is all within an area. */
    boolean isFor(Patch area) {
        return borrower.isWithin(area.mask());
    }
}
