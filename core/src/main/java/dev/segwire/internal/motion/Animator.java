package dev.segwire.internal.motion;

import dev.segwire.Animation;
import dev.segwire.DeviceException;
import dev.segwire.ScrollStyle;
import dev.segwire.TextStyle;
import dev.segwire.internal.motion.Motion.Ending;
import dev.segwire.internal.panel.Panel;
import dev.segwire.internal.text.Canvas;
import dev.segwire.internal.text.Surface;
import dev.segwire.spi.Scheduler;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Starts animations, or lets one that is asked for again carry on. Every method needs the panel's lock. One that
 * returns an animation has sent its first step, and a failure to do so goes to that animation.
 */
public final class Animator {
    private final Panel panel;
    private final Scene scene;
    private final Scheduler scheduler;
    private final Timekeeper timekeeper;
    private final Function<Run, Handle> newHandle;

    public Animator(Panel panel, Scene scene, Scheduler scheduler) {
        this.panel = panel;
        this.scene = scene;
        this.scheduler = scheduler;
        timekeeper = new Timekeeper(panel, scene, scheduler);
        newHandle = run -> new Handle(run, this, panel, scheduler);
        panel.onRefresh(timekeeper::glanceAtClocks);
        panel.onClose(this::close);
        panel.onAbandon(() -> scene.runs.forEach(Run::abandon));
    }

    /** Starts moving content, in place of what the surface held. */
    public Animation show(Motion content, Surface surface) {
        Run run = add(
                content,
                scene.canvas(),
                other -> scene.yields(other, surface.patch().mask()));
        panel.start();
        return send(run);
    }

    /** The strip is made only if need be, so that a loop which shows the same long text allocates nothing. */
    public <S extends Surface, C> Animation scroll(
            S surface, C content, ScrollStyle style, BiFunction<S, C, Surface.Strip> toStrip) {
        Run run = scrollOn(surface);
        if (run != null && run.motion instanceof Scroll scroll) {
            if (scroll.carryOn(content, style)) {
                return carryOn(run, surface);
            }
            if (style.handover()) {
                scroll.handOver(new Scroll.Item(content, style, toStrip.apply(surface, content)));
                return carryOn(run, surface);
            }
        }
        Scroll.Item item = new Scroll.Item(content, style, toStrip.apply(surface, content));
        return show(new Scroll(surface, scene.canvas(), item), surface);
    }

    /** Hands text that fits to the surface's scroll, which ends with it. Returns null if there is no scroll. */
    public @Nullable Animation endScrollWith(Surface surface, CharSequence text, TextStyle style) {
        Run run = scrollOn(surface);
        if (run != null && run.motion instanceof Scroll scroll) {
            scroll.endWith(text, style);
            return carryOn(run, surface);
        }
        return null;
    }

    /** Starts a blink that new content ends, in place of any other such on the same LEDs. */
    public Animation blink(Blinker target, long spell, long times) {
        return send(add(
                Blink.passing(target, spell, times),
                scene.canvas(),
                other -> other.motion instanceof Blink
                        && (scene.yields(other, target.leds().mask()) || isBlinkOf(other, target, false))));
    }

    /** Switches a lasting blink on, or off with a spell of 0. The caller sends the change. */
    public void setBlinking(Blinker target, long spell) {
        long origin = scheduler.nanos();
        for (Run run : scene.runs) {
            if (run.motion instanceof Blink blink && blink.lasting && blink.spell == spell) {
                if (isBlinkOf(run, target, true)) {
                    return;
                }
                origin = run.origin;
            }
        }
        scene.endAll(run -> isBlinkOf(run, target, true), Ending.REPLACED);
        if (spell > 0) {
            Run run = new Run(Blink.lasting(target, spell), scene.canvas(), origin, panel::afterUnlock);
            add(run, scheduler.nanos() - origin, other -> false);
        }
    }

    /** Starts a fade, from where the one before stands, unless that is the one wanted. */
    public Animation fade(Predicate<Fade> carriesOn, Supplier<Fade> fresh) {
        for (Run run : scene.runs) {
            if (run.motion instanceof Fade fade && carriesOn.test(fade)) {
                return send(run);
            }
        }
        scene.stopFade();
        return send(add(fresh.get(), scene.canvas(), other -> false));
    }

    /** Lays a canvas over the picture for a time, in place of any notice that would never be seen again. */
    public Animation cover(Canvas canvas, long nanos) {
        Notice notice = new Notice(canvas, nanos);
        long end = scheduler.nanos() + nanos;
        Run run = add(
                notice,
                scene.base,
                other -> other.motion instanceof Notice older && other.due - end <= 0 && older.isHiddenBy(notice));
        return send(run);
    }

    void cancel(Run run) {
        if (run.isRunning()) {
            scene.end(run, Ending.CANCELLED);
            sendFor(run);
        }
    }

    private @Nullable Run scrollOn(Surface surface) {
        for (int i = 0; i < scene.runs.size(); i++) {
            Run run = scene.runs.get(i);
            if (run.canvas.equals(scene.canvas()) && run.motion instanceof Scroll scroll && scroll.isOn(surface)) {
                return run;
            }
        }
        return null;
    }

    /** To all but the scroll itself, this is new content. */
    private Animation carryOn(Run scroll, Surface surface) {
        scene.replace(Blink.class, surface.patch().mask());
        scene.replace(Fade.class, surface.patch().mask());
        return send(scroll);
    }

    private Run add(Motion motion, Canvas canvas, Predicate<Run> replaced) {
        return add(new Run(motion, canvas, scheduler.nanos(), panel::afterUnlock), 0, replaced);
    }

    /** The first step comes first: if it refuses what it was given, nothing has changed. */
    private Run add(Run run, long elapsed, Predicate<Run> replaced) {
        run.due = run.origin + run.motion.step(elapsed);
        scene.endAll(replaced, Ending.REPLACED);
        scene.runs.add(run);
        timekeeper.planAhead();
        return run;
    }

    private Animation send(Run run) {
        Handle handle = run.handle(newHandle);
        sendFor(run);
        return handle;
    }

    private void sendFor(Run run) {
        DeviceException failure = timekeeper.send();
        if (failure != null) {
            run.missed(failure);
        }
    }

    private boolean isBlinkOf(Run run, Blinker target, boolean lasting) {
        return run.canvas.equals(scene.canvas())
                && run.motion instanceof Blink blink
                && blink.lasting == lasting
                && blink.target.equals(target);
    }

    /** Neither a blink's dark spell nor a notice must stay for good. */
    private void close() {
        if (!scene.runs.isEmpty()) {
            scene.endAll(run -> true, Ending.CANCELLED);
            panel.sendIfPossible();
        }
    }
}
