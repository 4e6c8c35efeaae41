package dev.segwire.spi;

import dev.segwire.Bitmap;
import java.util.Optional;

/** A font for matrices. Glyphs may differ in width. */
public interface PixelFont extends Font {
    /** The height of every glyph, in pixels. */
    int height();

    /** The picture of a character, or nothing if the font lacks it. */
    Optional<Bitmap> glyph(int codePoint);

    /**
     * Whether a font that a config names after this one draws the character instead, if it can. A font that gains
     * glyphs says so of them, and so changes nothing for those who already had them from another.
     */
    default boolean givesWay(int codePoint) {
        return false;
    }

    /** How many dark columns go between two glyphs. */
    default int spacing() {
        return 1;
    }
}
