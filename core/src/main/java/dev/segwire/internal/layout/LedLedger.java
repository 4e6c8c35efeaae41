package dev.segwire.internal.layout;

import dev.segwire.Led;
import dev.segwire.internal.config.Assignment;
import dev.segwire.internal.config.GivenSettings;
import dev.segwire.internal.config.Problems;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Hands out each LED once, and reports a part that asks for one that is taken or that the chip lacks. */
final class LedLedger {
    private final Ram ram;
    private final GivenSettings settings;
    private final Problems problems;
    private final String[] owners;

    /** One wrong order spoils many parts, and is reported for the first. */
    private final Set<String> blamed = new HashSet<>();

    LedLedger(Ram ram, GivenSettings settings, Problems problems) {
        this.ram = ram;
        this.settings = settings;
        this.problems = problems;
        this.owners = new String[ram.totalGrids() * 8];
    }

    List<Led> claim(Part part, String name) {
        for (Led led : part.leds()) {
            String objection = objection(led, name);
            if (objection.isEmpty()) {
                owners[led.grid() * 8 + led.bit()] = name;
            } else if (blamed.add(part.key())) {
                problems.add(settings.refuse(part.key(), objection));
            }
        }
        return part.leds();
    }

    /** Claims the LEDs of every {@code layout.indicator.NAME}. */
    Map<String, List<Led>> claimIndicators(IntFunction<List<Led>> dotOfGrid) {
        Map<String, List<Led>> indicators = new LinkedHashMap<>();
        for (Assignment given : settings.family(LayoutKeys.INDICATOR)) {
            String name = LayoutKeys.INDICATOR.name(given);
            problems.check(() -> {
                Part part = new Part(given.parse(text -> Part.parse(text, dotOfGrid)), given.key());
                indicators.put(name, claim(part, "indicator " + name));
            });
        }
        return Collections.unmodifiableMap(indicators);
    }

    private String objection(Led led, String name) {
        if (led.grid() >= ram.totalGrids()) {
            return "It puts " + name + " on grid " + led.grid() + ", but " + ram + " has grids 0 to "
                    + (ram.totalGrids() - 1) + ". Use one of those, or another chip";
        }
        if (!ram.isUsable(led.grid(), led.bit())) {
            return "It puts " + name + " on bit " + led.bit() + ", which " + ram
                    + " cannot light with these settings (seven-segment mode has no dots)."
                    + " Leave the bit out, or change the mode";
        }
        String owner = owners[led.grid() * 8 + led.bit()];
        return owner == null
                ? ""
                : "The LED " + led + " is used twice, by " + owner + " and by " + name
                        + ". Move one of them, or take a dot away with layout.dots";
    }
}
