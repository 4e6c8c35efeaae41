package dev.segwire.internal.display;

import dev.segwire.Animation;
import dev.segwire.Display;
import dev.segwire.Health;
import dev.segwire.Keypad;
import dev.segwire.Led;
import dev.segwire.SleepMode;
import dev.segwire.Snapshot;
import dev.segwire.Subscription;
import dev.segwire.internal.config.Names;
import dev.segwire.internal.layout.Ram;
import dev.segwire.internal.link.State;
import dev.segwire.internal.motion.Fade;
import dev.segwire.internal.motion.Motion;
import dev.segwire.internal.text.Bits;
import dev.segwire.internal.text.Surface;
import dev.segwire.internal.time.Durations;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What digits and matrices have in common: brightness, power, indicators, raw RAM and closing. */
abstract class WholeDisplay extends Area implements Display {
    private final Parts parts;
    private final State state;
    private final byte[] everything;

    WholeDisplay(Parts parts, Surface surface) {
        super(parts.panel(), parts.animator(), surface);
        this.parts = parts;
        state = panel.state();
        everything = new byte[ram.length];
        Arrays.fill(everything, (byte) 0xFF);
    }

    @Override
    byte[] extent() {
        return everything;
    }

    @Override
    public int brightness() {
        return panel.peek(state::level);
    }

    @Override
    public void setBrightness(int level) {
        requireLevel(level);
        panel.change(() -> {
            animator.stopFade();
            state.setLevel(level);
            panel.send();
        });
    }

    @Override
    public int brightnessSteps() {
        return state.steps;
    }

    @Override
    public int brightnessStep() {
        return panel.peek(state::step);
    }

    @Override
    public void setBrightnessStep(int step) {
        if (step < 1 || step > state.steps) {
            throw new IllegalArgumentException(
                    "This chip's steps are 1 to " + state.steps + ", not " + step + ". To go dark, call off()");
        }
        panel.change(() -> {
            animator.stopFade();
            state.setStep(step);
            panel.send();
        });
    }

    @Override
    public Snapshot snapshot() {
        return panel.peek(() -> panel.snapshot(parts.ram().chips()));
    }

    @Override
    public Health health() {
        return parts.health().health();
    }

    @Override
    public Subscription onHealth(Consumer<Health> listener) {
        return parts.health().listen(listener);
    }

    @Override
    public boolean isOn() {
        return panel.peek(() -> state.on);
    }

    @Override
    public void on() {
        panel.change(() -> {
            state.on = true;
            panel.send();
        });
    }

    @Override
    public void off() {
        panel.change(() -> {
            state.on = false;
            panel.show();
        });
    }

    @Override
    public void setIndicator(String name, boolean lit) {
        List<Led> leds = named("indicator", layout().indicators(), name);
        panel.change(() -> {
            Bits.set(ram, Bits.numbers(leds), lit);
            panel.show();
        });
    }

    @Override
    public void writeRam(int firstGrid, int... bytes) {
        checkRam(firstGrid, bytes);
        panel.enter();
        try {
            for (int i = 0; i < bytes.length; i++) {
                ram[firstGrid + i] = (byte) bytes[i];
            }
            animator.replace(Motion.class, everything);
            panel.show();
        } finally {
            panel.leave();
        }
    }

    @Override
    public void update(Runnable changes) {
        panel.change(() -> panel.batch(changes, animator.checkpoint()));
    }

    @Override
    public Animation fade(int level, Duration duration) {
        requireLevel(level);
        return fadeTo(level, duration);
    }

    @Override
    public Animation fadeOut(Duration duration) {
        return fadeTo(Fade.OUT, duration);
    }

    @Override
    public Optional<Keypad> keypad() {
        return parts.keypad();
    }

    @Override
    public Optional<SleepMode> sleepMode() {
        return parts.canSleep() ? Optional.of(new PanelSleep(panel)) : Optional.empty();
    }

    @Override
    public void close() {
        panel.close();
    }

    /** What the layout calls by a name, in any spelling that a config allows. */
    static <T> T named(String kind, Map<String, T> known, String name) {
        for (Map.Entry<String, T> entry : known.entrySet()) {
            if (Names.canonicalKey(entry.getKey()).equals(Names.canonicalKey(name))) {
                return entry.getValue();
            }
        }
        String remedy = known.isEmpty() ? "Add layout." + kind + ".NAME to it." : Names.suggest(name, known.keySet());
        throw new IllegalArgumentException("The layout has no " + kind + " " + Names.quote(name) + ". " + remedy);
    }

    private Animation fadeTo(int level, Duration duration) {
        long nanos = Durations.checkedNanos(duration, "A fade");
        return panel.call(() -> {
            animator.stopFade();
            Fade fade = new Fade(state, surface.mask(), level);
            return animator.start(fade, nanos / fade.steps());
        });
    }

    private void checkRam(int firstGrid, int[] bytes) {
        Ram chips = parts.ram();
        if (firstGrid < 0 || firstGrid > ram.length - bytes.length) {
            throw new IllegalArgumentException("Cannot write " + bytes.length + " bytes from grid " + firstGrid + ": "
                    + chips + " has grids 0 to " + (ram.length - 1) + ". Stay within those");
        }
        for (int i = 0; i < bytes.length; i++) {
            int usable = chips.usableBits(firstGrid + i);
            if ((bytes[i] & ~usable) != 0) {
                throw new IllegalArgumentException(String.format(
                        "Cannot write 0x%X: with these settings %s takes only the bits of 0x%X. Leave the others out",
                        bytes[i], chips, usable));
            }
        }
    }

    private static void requireLevel(int level) {
        if (level < 1 || level > 8) {
            throw new IllegalArgumentException("Brightness is 1 to 8, not " + level + ". To go dark, call off()");
        }
    }
}
