package dev.segwire.internal.text;

import dev.segwire.internal.font.Fonts;
import java.util.List;

/** A setter for each font of a matrix, the largest first. Its regions share them. */
public final class GlyphSetters {
    private final Fonts fonts;
    private List<GlyphSetter> all = List.of();

    public GlyphSetters(Fonts fonts) {
        this.fonts = fonts;
    }

    /** Made at first use, because a program that shows no text needs no font. */
    List<GlyphSetter> all() {
        if (all.isEmpty()) {
            all = fonts.forPixels().stream().map(GlyphSetter::new).toList();
        }
        return all;
    }

    GlyphSetter smallest() {
        return all().get(all().size() - 1);
    }

    /** The largest in which the lines fit a height, or else in which one does, or else the smallest. */
    GlyphSetter forLines(int lines, int height) {
        for (int i = 0; i < all().size(); i++) {
            if (lines <= height / Math.max(1, all.get(i).height())) {
                return all.get(i);
            }
        }
        return lines > 1 ? forLines(1, height) : smallest();
    }
}
