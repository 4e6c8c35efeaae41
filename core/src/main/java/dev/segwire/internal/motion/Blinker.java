package dev.segwire.internal.motion;

import dev.segwire.internal.text.Canvas;
import dev.segwire.internal.text.Patch;
import dev.segwire.internal.text.Surface;

/** What can blink. */
public sealed interface Blinker {
    /** The LEDs that the layout gives it. */
    Patch leds();

    void apply(boolean lit, Canvas picture);

    boolean isReplacedBy(byte[] drawn);

    /** All that an area shows. */
    record Whole(Patch leds) implements Blinker {
        @Override
        public void apply(boolean lit, Canvas picture) {
            if (!lit) {
                picture.wipe(leds);
            }
        }

        @Override
        public boolean isReplacedBy(byte[] drawn) {
            return leds.overlaps(drawn);
        }
    }

    /** Whatever draws a colon in an area. */
    record Colons(Patch area, Patch leds) implements Blinker {
        public Colons(Surface surface) {
            this(surface.patch(), new Patch(surface.colons()));
        }

        @Override
        public void apply(boolean lit, Canvas picture) {
            picture.showColons(area.mask(), lit);
            picture.showColons(leds.mask(), lit);
        }

        @Override
        public boolean isReplacedBy(byte[] drawn) {
            return leds.overlaps(drawn) || area.isWithin(drawn);
        }
    }
}
