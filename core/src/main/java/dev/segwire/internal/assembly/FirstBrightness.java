package dev.segwire.internal.assembly;

import dev.segwire.internal.link.State;
import dev.segwire.internal.words.Values;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Settings;

/** The {@code brightness} setting: a level such as {@code 4}, or one of the chip's own steps, such as {@code 5/16}. */
record FirstBrightness(int value, int outOf) {
    static FirstBrightness parse(String text) {
        int slash = text.indexOf('/');
        if (slash >= 0) {
            int outOf = Values.integer(text.substring(slash + 1), 1, State.MOST_STEPS);
            return new FirstBrightness(Values.integer(text.substring(0, slash), 1, outOf), outOf);
        }
        try {
            return new FirstBrightness(Values.integer(text, 1, State.LEVELS), State.LEVELS);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "Give a whole number from 1 to 8, or one of the chip's own steps, such as 5/16", e);
        }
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
