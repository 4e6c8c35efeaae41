package dev.segwire.internal.font;

import dev.segwire.Bitmap;
import dev.segwire.spi.PixelFont;
import java.util.List;
import java.util.Optional;

/** Fonts of which the first that has a character draws it, centred in the height of the tallest. */
record PixelStack(String id, int height, int spacing, List<PixelFont> fonts) implements PixelFont {
    @Override
    public Optional<Bitmap> glyph(int codePoint) {
        return first(codePoint, false).or(() -> first(codePoint, true));
    }

    private Optional<Bitmap> first(int codePoint, boolean givingWay) {
        for (PixelFont font : fonts) {
            Optional<Bitmap> glyph = font.givesWay(codePoint) == givingWay ? font.glyph(codePoint) : Optional.empty();
            if (glyph.isPresent()) {
                // A font with its gaps drawn into its glyphs sets the spacing to 0, which must not crowd the others.
                return Optional.of(framed(glyph.get(), Math.max(0, font.spacing() - spacing)));
            }
        }
        return Optional.empty();
    }

    private Bitmap framed(Bitmap glyph, int gap) {
        int top = (height - glyph.height()) / 2;
        return glyph.height() == height && gap == 0
                ? glyph
                : Bitmap.of(glyph.width() + gap, height, (x, y) -> glyph.isLit(x, y - top));
    }
}
