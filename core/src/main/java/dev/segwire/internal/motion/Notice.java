package dev.segwire.internal.motion;

import dev.segwire.internal.text.Canvas;

/** Keeps a canvas over the picture for a time. What is shown meanwhile goes beneath it. */
record Notice(Canvas canvas, long nanos) implements Motion {
    @Override
    public long step(long elapsed) {
        return elapsed < nanos ? nanos : END;
    }

    @Override
    public boolean yieldsTo(byte[] drawn) {
        return false;
    }

    boolean isHiddenBy(Notice other) {
        byte[] cover = other.canvas.drawnOn().mask();
        return canvas.drawnOn().overlaps(cover) && canvas.drawnOn().isWithin(cover);
    }
}
