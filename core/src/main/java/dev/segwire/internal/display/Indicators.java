package dev.segwire.internal.display;

import dev.segwire.Led;
import dev.segwire.internal.text.Bits;
import dev.segwire.internal.text.Canvas;
import dev.segwire.internal.text.Patch;
import dev.segwire.internal.words.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A layout's indicators, one by one and as runs: {@code bar1}, {@code bar2} and so on are the run {@code bar}. */
final class Indicators {
    private final Map<String, List<Led>> byName;
    private final Map<String, List<Led>> byCanonicalName = new LinkedHashMap<>();
    private final int grids;

    Indicators(Map<String, List<Led>> byName, int grids) {
        this.byName = byName;
        this.grids = grids;
        for (Map.Entry<String, List<Led>> indicator : byName.entrySet()) {
            byCanonicalName.put(Names.canonicalKey(indicator.getKey()), indicator.getValue());
        }
    }

    int[] leds(String name) {
        return Bits.numbers(WholeDisplay.named("indicator", byName, name));
    }

    Patch patch(String name) {
        byte[] mask = new byte[grids];
        Bits.set(mask, leds(name), true);
        return new Patch(mask);
    }

    /** Lights the first part of a run, and darkens the rest. */
    void drawLevel(String prefix, double fraction, Canvas canvas) {
        List<int[]> run = run(prefix);
        if (run.isEmpty()) {
            throw new IllegalArgumentException("The layout has no indicators " + Names.quote(prefix + 1) + ", "
                    + Names.quote(prefix + 2) + " and so on. Add them with layout.indicator.NAME");
        }
        long lit = Math.round(fraction * run.size());
        for (int i = 0; i < run.size(); i++) {
            canvas.set(run.get(i), i < lit);
        }
    }

    /** The prefix of the longest run, or the usual one if there is none. */
    String longestRun() {
        String longest = "bar";
        for (String name : byName.keySet()) {
            String prefix = name.replaceFirst("\\d+$", "");
            longest = run(prefix).size() > run(longest).size() ? prefix : longest;
        }
        return longest;
    }

    private List<int[]> run(String prefix) {
        List<int[]> run = new ArrayList<>();
        for (int number = 0; ; number++) {
            List<Led> leds = byCanonicalName.get(Names.canonicalKey(prefix + number));
            if (leds != null) {
                run.add(Bits.numbers(leds));
            } else if (number > 0) {
                return run;
            }
        }
    }
}
