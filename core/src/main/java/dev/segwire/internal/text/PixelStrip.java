package dev.segwire.internal.text;

import dev.segwire.Bitmap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines of glyphs that slide across a grid together. */
final class PixelStrip implements Surface.Strip {
    private final PixelGrid grid;
    private final List<Line> lines = new ArrayList<>();
    private int length;

    PixelStrip(PixelGrid grid) {
        this.grid = grid;
    }

    void addLine(Bitmap[] glyphs, int spacing, int top) {
        Line line = new Line(glyphs, spacing, top);
        lines.add(line);
        length = Math.max(length, line.starts[glyphs.length] - spacing);
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public void draw(int left, Canvas canvas) {
        for (Line line : lines) {
            int found = Arrays.binarySearch(line.starts, -left);
            int first = Math.max(0, found >= 0 ? found : -found - 2);
            for (int i = first; i < line.glyphs.length && left + line.starts[i] < grid.width(); i++) {
                grid.stamp(line.glyphs[i], left + (long) line.starts[i], line.top, false, canvas);
            }
        }
    }

    private static final class Line {
        final Bitmap[] glyphs;
        final int[] starts;
        final int top;

        Line(Bitmap[] glyphs, int spacing, int top) {
            this.glyphs = glyphs;
            this.top = top;
            starts = new int[glyphs.length + 1];
            for (int i = 0; i < glyphs.length; i++) {
                starts[i + 1] = starts[i] + glyphs[i].width() + spacing;
            }
        }
    }
}
