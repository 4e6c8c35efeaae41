package dev.segwire.internal.motion;

import dev.segwire.internal.text.Canvas;

/** Hides something for every other spell. The chip stays on, so its keys keep working. */
public final class Blink implements Motion {
    public static final long FOREVER = Long.MAX_VALUE / 2;

    final Blinker target;
    final long spell;
    final boolean lasting;
    private final long times;
    private long index;
    private boolean endedPeriod;

    private Blink(Blinker target, long spell, long times, boolean lasting) {
        this.target = target;
        this.spell = spell;
        this.times = times;
        this.lasting = lasting;
    }

    /** One that new content ends. */
    static Blink passing(Blinker target, long spell, long times) {
        return new Blink(target, spell, times, false);
    }

    /** One that outlasts content. */
    static Blink lasting(Blinker target, long spell) {
        return new Blink(target, spell, FOREVER, true);
    }

    /** It starts lit, so that a clock which restarts its blink at every tick looks right. */
    @Override
    public long step(long elapsed) {
        long now = elapsed / spell;
        endedPeriod = times == FOREVER && now / 2 > index / 2;
        index = now;
        return index < 2 * times ? (index + 1) * spell : END;
    }

    @Override
    public boolean yieldsTo(byte[] drawn) {
        return !lasting && target.isReplacedBy(drawn);
    }

    @Override
    public boolean endedPass() {
        return endedPeriod;
    }

    @Override
    public void applyTo(Canvas picture) {
        target.apply(index % 2 == 0, picture);
    }
}
