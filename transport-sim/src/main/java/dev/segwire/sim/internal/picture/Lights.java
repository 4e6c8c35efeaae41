package dev.segwire.sim.internal.picture;

import dev.segwire.Layout;
import dev.segwire.Led;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which of a layout's LEDs shine, and how brightly. The layout has no part in equality. */
public final class Lights {
    private final Layout layout;
    private final int[] lit;
    private final int brightness;

    /** Keeps {@code lit}, the bits that shine in each grid along the chain. */
    public Lights(Layout layout, int[] lit, int brightness) {
        this.layout = layout;
        this.lit = lit;
        this.brightness = brightness;
    }

    public Layout layout() {
        return layout;
    }

    public int brightness() {
        return brightness;
    }

    public boolean isLit(Led led) {
        boolean exists = led.grid() >= 0 && led.grid() < lit.length && led.bit() >= 0 && led.bit() < 8;
        return exists && ((lit[led.grid()] >> led.bit()) & 1) == 1;
    }

    public boolean isLit(List<Led> part) {
        for (Led led : part) {
            if (isLit(led)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lights that && brightness == that.brightness && Arrays.equals(lit, that.lit);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(lit) + brightness;
    }
}
