package dev.segwire.internal.assembly;

import dev.segwire.internal.link.State;
import dev.segwire.internal.words.Values;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Settings;

/** The {@code brightness} setting: a level such as {@code 4}, or one of the chip's own steps, such as {@code 5/16}. */
record FirstBrightness(int value, int outOf) {
    private static final int MOST_STEPS = 256;

    static FirstBrightness parse(String text) {
        int slash = text.indexOf('/');
        int outOf = slash < 0 ? State.LEVELS : Values.integer(text.substring(slash + 1), 1, MOST_STEPS);
        return new FirstBrightness(Values.integer(slash < 0 ? text : text.substring(0, slash), 1, outOf), outOf);
    }

    void check(Chip chip, Settings settings) {
        int steps = chip.brightnessSteps();
        if (outOf != State.LEVELS && outOf != steps) {
            throw settings.refuse(
                    CoreKeys.BRIGHTNESS.key(),
                    "The " + chip.id() + " has " + steps + " steps. Give a level from 1 to 8, or a step from 1/" + steps
                            + " to " + steps + "/" + steps);
        }
    }

    void applyTo(State state) {
        if (outOf == State.LEVELS) {
            state.setLevel(value);
        } else {
            state.setStep(value);
        }
    }
}
