package dev.segwire.internal.motion;

import dev.segwire.internal.motion.Motion.Ending;
import dev.segwire.internal.text.Canvas;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/**
 * What a picture is composed of: content, the effects on it, and over those any notices, each with content and effects
 * of its own. Effects never change content, so neither can disturb the other. Every method needs the panel's lock.
 */
public final class Scene {
    /** A step may end other runs, and a close that cannot get the lock must still read them. */
    final List<Run> runs = new CopyOnWriteArrayList<>();

    final Canvas base;
    private final Canvas picture;
    private final int grids;
    private Canvas current;

    public Scene(int grids) {
        this.grids = grids;
        base = new Canvas(grids);
        picture = new Canvas(grids);
        current = base;
    }

    /** What calls draw on just now. */
    public Canvas canvas() {
        return current;
    }

    /** Makes calls draw on another canvas. */
    public void drawOn(Canvas other, Runnable calls) {
        Canvas before = current;
        current = other;
        try {
            calls.run();
        } finally {
            current = before;
        }
    }

    /** Fills in the RAM that the chips should hold. */
    public void compose(byte[] ram) {
        Canvas shown = base;
        if (!runs.isEmpty()) {
            shown = picture;
            picture.copyFrom(base);
            applyEffectsOf(base);
            for (int i = 0; i < runs.size(); i++) {
                if (runs.get(i).motion instanceof Notice notice) {
                    picture.cover(notice.canvas());
                    applyEffectsOf(notice.canvas());
                }
            }
        }
        System.arraycopy(shown.lit(), 0, ram, 0, ram.length);
    }

    /** Ends the motions of one class that yield to what has just been drawn. */
    public void replace(Class<? extends Motion> kind, byte[] drawn) {
        for (int i = runs.size() - 1; i >= 0; i--) {
            Run run = runs.get(i);
            if (kind.isInstance(run.motion) && yields(run, drawn)) {
                end(run, Ending.REPLACED);
            }
        }
    }

    /** Ends a fade where it stands. */
    public void stopFade() {
        endAll(run -> run.motion instanceof Fade, Ending.CANCELLED);
    }

    /** A task that puts back the scene of this moment, if the lock is held until then. */
    public Runnable checkpoint() {
        List<Run> running = List.copyOf(runs);
        List<Runnable> undo = new ArrayList<>(List.of(checkpoint(base)));
        if (!current.equals(base)) {
            undo.add(checkpoint(current));
        }
        for (Run run : running) {
            undo.add(run.motion.checkpoint());
        }
        return () -> {
            endAll(run -> !running.contains(run), Ending.CANCELLED);
            running.forEach(Run::revive);
            runs.clear();
            runs.addAll(running);
            undo.forEach(Runnable::run);
        };
    }

    boolean yields(Run run, byte[] drawn) {
        return run.canvas.equals(current) && run.motion.yieldsTo(drawn);
    }

    void endAll(Predicate<Run> which, Ending how) {
        for (Run run : runs) {
            if (run.isRunning() && which.test(run)) {
                end(run, how);
            }
        }
    }

    void end(Run run, Ending how) {
        runs.remove(run);
        run.end(how);
        if (run.motion instanceof Notice notice) {
            endAll(inner -> inner.canvas.equals(notice.canvas()), Ending.REPLACED);
        }
    }

    private void applyEffectsOf(Canvas canvas) {
        for (int i = 0; i < runs.size(); i++) {
            if (runs.get(i).canvas.equals(canvas)) {
                runs.get(i).motion.applyTo(picture);
            }
        }
    }

    private Runnable checkpoint(Canvas canvas) {
        Canvas copy = new Canvas(grids);
        copy.copyFrom(canvas);
        return () -> canvas.copyFrom(copy);
    }
}
