package dev.segwire.internal.display;

import dev.segwire.Animation;
import dev.segwire.Field;
import dev.segwire.internal.motion.Blink;
import dev.segwire.internal.motion.Blinker;
import dev.segwire.internal.text.DigitSurface;
import java.time.Duration;

/** A run of digits. */
final class DigitField extends Area implements Field {
    private final DigitSurface digits;

    DigitField(Parts parts, DigitSurface surface) {
        super(parts, surface);
        this.digits = surface;
    }

    @Override
    public int digits() {
        return digits.width();
    }

    @Override
    public void showSegments(int... patterns) {
        panel.enter();
        try {
            digits.drawPatterns(patterns, scene.canvas());
            publish();
        } finally {
            panel.leave();
        }
    }

    @Override
    public void setColon(boolean lit) {
        if (!digits.hasColon()) {
            throw new IllegalStateException("The layout has no colon here. Set layout=clock, or add layout.colon.N");
        }
        panel.change(() -> {
            scene.replace(Blink.class, digits.colons());
            digits.setColons(lit, scene.canvas());
            panel.show();
        });
    }

    @Override
    public Animation blinkColon(Duration period) {
        long spell = spell(period);
        return panel.call(() -> {
            if (!digits.hasColon() && !scene.canvas().hasColonIn(digits.patch())) {
                throw new IllegalStateException("The layout has no colon here, and none is shown."
                        + " Show a time first, or call setColonBlinking, which waits for one");
            }
            digits.setColons(true, scene.canvas());
            panel.start();
            return animator.blink(new Blinker.Colons(digits), spell, Blink.FOREVER);
        });
    }
}
