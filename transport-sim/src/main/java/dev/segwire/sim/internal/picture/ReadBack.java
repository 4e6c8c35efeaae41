package dev.segwire.sim.internal.picture;

import dev.segwire.SegmentLayout;
import dev.segwire.spi.Font;
import dev.segwire.spi.SegmentFont;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads lit digits as a person would. */
public final class ReadBack {
    /** The readings that win where characters share a shape. On seven segments, b is not B and H is not X. */
    private static final String FIRST_ON_SEVEN = "0123456789-_°AbCcdEFGHhIJLnoPqrtUuy";

    private static final String FIRST_ON_FOURTEEN = "0123456789-_°ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final int UNKNOWN = 0xFFFD;

    private ReadBack() {}

    public static String text(Lights lights, Optional<Font> font) {
        if (!(lights.layout() instanceof SegmentLayout layout)) {
            throw new IllegalStateException("A matrix cannot be read as text. Use picture()");
        }
        if (!(font.orElse(null) instanceof SegmentFont shapes)) {
            throw new IllegalStateException("There is no font to read the digits with. Add dev.segwire:segwire-fonts");
        }
        StringBuilder text = new StringBuilder();
        for (int digit = 0; digit < layout.digits(); digit++) {
            int glyph = glyph(lights, layout, digit);
            text.appendCodePoint(glyph == 0 ? ' ' : character(glyph, shapes));
            text.append(lights.isLit(layout.dot(digit)) ? "." : "");
            text.append(lights.isLit(layout.colon(digit)) ? ":" : "");
        }
        return text.toString().stripTrailing();
    }

    private static int glyph(Lights lights, SegmentLayout layout, int digit) {
        int glyph = 0;
        for (int segment = 0; segment < layout.segments(); segment++) {
            glyph |= lights.isLit(layout.segment(digit, segment)) ? 1 << segment : 0;
        }
        return glyph;
    }

    private static int character(int glyph, SegmentFont font) {
        String first = font.segments() == 7 ? FIRST_ON_SEVEN : FIRST_ON_FOURTEEN;
        return IntStream.concat((first + LETTERS).chars(), IntStream.range('!', Character.MIN_SURROGATE))
                .filter(candidate -> font.glyph(candidate).orElse(0) == glyph && !Character.isISOControl(candidate))
                .findFirst()
                .orElse(UNKNOWN);
    }
}
