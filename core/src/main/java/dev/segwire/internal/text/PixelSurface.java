package dev.segwire.internal.text;

import dev.segwire.Bitmap;
import dev.segwire.MatrixLayout;
import dev.segwire.TextStyle;
import dev.segwire.TextStyle.Align;
import java.time.Duration;

/** Draws text on a rectangle of pixels. Lines are centred in its height, a row apart if there is room for that. */
public final class PixelSurface extends Surface {
    private static final TextStyle RIGHT = TextStyle.DEFAULT.withAlign(Align.RIGHT);

    private final PixelGrid grid;
    private final GlyphSetters setters;
    private final byte[] noColons;

    public PixelSurface(PixelGrid grid, MatrixLayout layout, GlyphSetters setters) {
        super(grid.patch(), layout);
        this.grid = grid;
        this.setters = setters;
        noColons = new byte[grid.patch().mask().length];
    }

    public PixelGrid grid() {
        return grid;
    }

    @Override
    public int width() {
        return grid.width();
    }

    @Override
    public byte[] colons() {
        return noColons;
    }

    @Override
    public Duration scrollStep() {
        return Duration.ofMillis(60);
    }

    @Override
    public boolean fits(CharSequence text, TextStyle style) {
        GlyphSetter setter = set(text);
        boolean fits = linesShown(setter) == setter.lines();
        for (int line = 0; fits && line < setter.lines(); line++) {
            fits = setter.width(line) <= width();
        }
        return fits;
    }

    @Override
    public void draw(CharSequence text, TextStyle style, Canvas canvas) {
        paint(set(text), style.align(), canvas);
    }

    /** Writes text over the part of the picture that its lines take. */
    public void drawAt(int left, int top, CharSequence text, Canvas canvas) {
        GlyphSetter setter = set(text);
        for (int line = 0; line < setter.lines(); line++) {
            long y = top + (long) line * pitch(setter);
            grid.fill(left, y, setter.width(line), setter.height(), false, canvas);
            setter.stamp(line, left, y, grid, canvas);
        }
    }

    @Override
    boolean drawFigure(Figure figure, Canvas canvas) {
        String text = figure.text() + figure.unit();
        GlyphSetter largest = setters.forLines(1, grid.height());
        for (GlyphSetter setter : setters.all()) {
            if (setter.equals(largest) || (setter.height() <= grid.height() && setter.hasAll(text))) {
                setter.set(text);
                if (setter.width(0) <= width()) {
                    paint(setter, Align.RIGHT, canvas);
                    return true;
                }
            }
        }
        return figure.kind() != Figure.Kind.NUMBER && drawWithGap(figure, canvas);
    }

    @Override
    void drawDashes(Canvas canvas) {
        int count = width();
        while (count > 1 && !fits("-".repeat(count), RIGHT)) {
            count--;
        }
        draw("-".repeat(count), RIGHT, canvas);
    }

    @Override
    public void drawLevel(double fraction, Canvas canvas) {
        canvas.wipe(patch());
        if (grid.height() > width()) {
            long rows = Math.round(fraction * grid.height());
            grid.fill(0, grid.height() - rows, width(), rows, true, canvas);
        } else {
            grid.fill(0, 0, Math.round(fraction * width()), grid.height(), true, canvas);
        }
    }

    /** Lines that do not fit one above the other follow one another instead. */
    @Override
    public Strip strip(CharSequence text) {
        GlyphSetter setter = set(text);
        if (linesShown(setter) < setter.lines()) {
            setter.set(text.toString().replace('\n', ' '));
        }
        PixelStrip strip = new PixelStrip(grid);
        for (int line = 0; line < setter.lines(); line++) {
            strip.addLine(setter.glyphs(line), setter.spacing(), top(setter, line));
        }
        return strip;
    }

    public Strip strip(Bitmap bitmap) {
        PixelStrip strip = new PixelStrip(grid);
        strip.addLine(new Bitmap[] {bitmap}, 0, 0);
        return strip;
    }

    /** Four small digits leave no room for a separator on 16 columns, but they do for a wider gap. */
    private boolean drawWithGap(Figure figure, Canvas canvas) {
        String text = figure.text();
        GlyphSetter setter = setters.smallest();
        int at = text.indexOf(figure.separator());
        if (at < 0 || at != text.lastIndexOf(figure.separator()) || !setter.hasAll(text)) {
            return false;
        }
        setter.set(text.substring(0, at));
        int before = setter.width(0);
        setter.set(text.substring(at + 1));
        int gapEnd = width() - setter.width(0);
        int gapStart = gapEnd - 2 * setter.spacing();
        if (gapStart < before) {
            return false;
        }
        int top = top(setter, 0);
        canvas.wipe(patch());
        setter.stamp(0, gapEnd, top, grid, canvas);
        setter.set(text.substring(0, at));
        setter.stamp(0, gapStart - (long) before, top, grid, canvas);
        // A colon in the gap would touch the digits, so one that blinks is lit just above and below it.
        for (int x = gapStart; x < gapEnd && figure.kind() == Figure.Kind.TIME; x++) {
            grid.markColon(x, Math.max(0, top - 1), canvas);
            grid.markColon(x, Math.min(grid.height() - 1, top + setter.height()), canvas);
        }
        return true;
    }

    private GlyphSetter set(CharSequence text) {
        GlyphSetter setter = setters.forLines(GlyphSetter.countLines(text), grid.height());
        setter.set(text);
        return setter;
    }

    private void paint(GlyphSetter setter, Align align, Canvas canvas) {
        canvas.wipe(patch());
        for (int line = 0; line < linesShown(setter); line++) {
            int left = switch (align) {
                case LEFT -> 0;
                case CENTER -> (width() - setter.width(line)) / 2;
                case RIGHT -> width() - setter.width(line);
            };
            setter.stamp(line, Math.max(0, left), top(setter, line), grid, canvas);
        }
    }

    private int linesShown(GlyphSetter setter) {
        return Math.max(1, Math.min(setter.lines(), grid.height() / Math.max(1, setter.height())));
    }

    private int pitch(GlyphSetter setter) {
        int spaced = setter.height() + 1;
        return linesShown(setter) * spaced - 1 <= grid.height() ? spaced : setter.height();
    }

    private int top(GlyphSetter setter, int line) {
        int block = (linesShown(setter) - 1) * pitch(setter) + setter.height();
        return (grid.height() - block) / 2 + line * pitch(setter);
    }
}
