package dev.segwire.internal.text;

import dev.segwire.Bitmap;
import dev.segwire.internal.font.FontKeys;
import dev.segwire.spi.PixelFont;
import org.jspecify.annotations.Nullable;

/** Sets text in one pixel font, as lines. Each text takes the place of the last. */
final class GlyphSetter {
    private final PixelFont font;
    private final Folder folder;
    private final Bitmap space;
    private final @Nullable Bitmap[] latin = new Bitmap[256];
    private final IntList codePoints = new IntList();

    /** Where in {@link #codePoints} each line ends. */
    private final IntList ends = new IntList();

    GlyphSetter(PixelFont font) {
        this.font = font;
        this.folder = new Folder(font.id(), this::has);
        this.space = Bitmap.of(2, font.height(), (x, y) -> false);
    }

    /** How many lines a text has. A break at its very end starts none. */
    static int countLines(CharSequence text) {
        int lines = 1;
        for (int i = 0; i < text.length() - 1; i++) {
            lines += text.charAt(i) == '\n' ? 1 : 0;
        }
        return lines;
    }

    int height() {
        return font.height();
    }

    int spacing() {
        return font.spacing();
    }

    void set(CharSequence text) {
        IntList folded = folder.fold(text);
        codePoints.clear();
        ends.clear();
        for (int i = 0; i < folded.size(); i++) {
            int c = folded.get(i);
            if (c == '\n' && i < folded.size() - 1) {
                ends.add(codePoints.size());
            } else if (!isBreak(c)) {
                codePoints.add(c);
            }
        }
        ends.add(codePoints.size());
    }

    int lines() {
        return ends.size();
    }

    /** Whether the font draws every character of the text as it stands. */
    boolean hasAll(CharSequence text) {
        return text.codePoints().allMatch(this::has);
    }

    /** The width of a line, up to the last column of its last glyph. */
    int width(int line) {
        long width = 0;
        for (int i = start(line); i < ends.get(line); i++) {
            width += glyph(codePoints.get(i)).width() + font.spacing();
        }
        return (int) Math.min(Math.max(0, width - font.spacing()), Integer.MAX_VALUE / 2);
    }

    Bitmap[] glyphs(int line) {
        Bitmap[] glyphs = new Bitmap[ends.get(line) - start(line)];
        for (int i = 0; i < glyphs.length; i++) {
            glyphs[i] = glyph(codePoints.get(start(line) + i));
        }
        return glyphs;
    }

    /** Adds a line to a part of a grid that has just been darkened. */
    void stamp(int line, long left, long top, PixelGrid grid, Canvas canvas) {
        long x = left;
        for (int i = start(line); i < ends.get(line) && x < grid.width(); i++) {
            Bitmap glyph = glyph(codePoints.get(i));
            grid.stamp(glyph, x, top, codePoints.get(i) == ':', canvas);
            x += glyph.width() + font.spacing();
        }
    }

    private int start(int line) {
        return line == 0 ? 0 : ends.get(line - 1);
    }

    private static boolean isBreak(int c) {
        return c == '\n' || c == '\r';
    }

    private boolean has(int c) {
        return c == ' ' || isBreak(c) || font.glyph(c).isPresent();
    }

    private Bitmap glyph(int c) {
        boolean cached = c >= 0 && c < latin.length;
        Bitmap glyph = cached ? latin[c] : null;
        if (glyph == null) {
            glyph = font.glyph(c)
                    .orElse(
                            c == ' '
                                    ? space
                                    : font.glyph(FontKeys.FALLBACK_CODE).orElseThrow());
            if (cached) {
                latin[c] = glyph;
            }
        }
        return glyph;
    }
}
