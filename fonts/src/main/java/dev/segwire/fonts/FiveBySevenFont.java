package dev.segwire.fonts;

import dev.segwire.Bitmap;
import dev.segwire.spi.PixelFont;
import java.util.List;
import java.util.Optional;

/** Latin, Greek and Cyrillic letters, units and arrows, seven pixels high and proportional. */
public final class FiveBySevenFont extends DrawnPixels {
    /** Each has a file of its own, so that a program pays only for the scripts that it shows. */
    private final List<Script> scripts = List.of(
            new Script('¡', 'ț', new Drawing("5x7-latin.font")),
            new Script('Ά', 'ώ', new Drawing("5x7-greek.font")),
            new Script('Ѐ', 'ґ', new Drawing("5x7-cyrillic.font")));

    /** The font that {@code font=5x7} chooses. */
    public FiveBySevenFont() {
        super("5x7", "Latin, Greek and Cyrillic letters, units and arrows, seven pixels high and proportional");
    }

    @Override
    public Optional<Bitmap> glyph(int codePoint) {
        Optional<Bitmap> common = super.glyph(codePoint);
        for (Script script : scripts) {
            if (common.isEmpty() && codePoint >= script.first && codePoint <= script.last) {
                return ((PixelFont) script.drawing.font()).glyph(codePoint);
            }
        }
        return common;
    }

    /** A config may name another font for one of the scripts. */
    @Override
    public boolean givesWay(int codePoint) {
        return super.glyph(codePoint).isEmpty();
    }

    private record Script(char first, char last, Drawing drawing) {}
}
