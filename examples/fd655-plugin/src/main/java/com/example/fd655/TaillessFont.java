package com.example.fd655;

import dev.segwire.spi.SegmentFont;
import java.util.OptionalInt;

/** The 6 and 9 of old counters, for use in front of a whole font: {@code font = tailless, 7-segment}. */
public final class TaillessFont implements SegmentFont {
    @Override
    public String id() {
        return "tailless";
    }

    @Override
    public String description() {
        return "A 6 and a 9 with no tails";
    }

    @Override
    public int segments() {
        return 7;
    }

    @Override
    public OptionalInt glyph(int codePoint) {
        // The bits are gfe_dcba.
        return switch (codePoint) {
            case '6' -> OptionalInt.of(0b111_1100);
            case '9' -> OptionalInt.of(0b110_0111);
            default -> OptionalInt.empty();
        };
    }
}
