package dev.segwire.internal.layout;

import dev.segwire.Led;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The parts of a display, by number. What is said of the first module is repeated on the others, except where a key
 * says otherwise of that part, or has another use for its LEDs.
 */
final class PartTable {
    private final List<Part> parts = new ArrayList<>();
    private final Map<Integer, Part> repeats = new HashMap<>();
    private final Set<Integer> overridden = new HashSet<>();

    /** Adds the next part, as the regular wiring has it. */
    void add(Part part) {
        parts.add(part);
    }

    /** Replaces a part. If it and its LEDs are on the first module, that is repeated on the others. */
    void override(int number, Part part, int partsPerModule, int gridsPerModule) {
        parts.set(number, part);
        overridden.add(number);
        if (number < partsPerModule && part.isWithin(gridsPerModule)) {
            for (int module = 1; number + module * partsPerModule < parts.size(); module++) {
                repeat(number + module * partsPerModule, part.shifted(module * gridsPerModule));
            }
        }
    }

    /** Offers a part that stands only because the first module has its like. */
    void repeat(int number, Part part) {
        repeats.put(number, part);
    }

    /** The parts, with each repeat that takes no LED from another part or from an icon. */
    List<Part> settled(Collection<Part> icons) {
        repeats.keySet().removeAll(overridden);
        while (true) {
            List<Part> chosen = new ArrayList<>(parts);
            repeats.forEach(chosen::set);
            Set<Led> shared = repeats.isEmpty() ? Set.of() : usedTwice(chosen, icons);
            // A repeat that gives way brings the regular part back, whose LEDs another repeat may have taken.
            if (shared.isEmpty()
                    || !repeats.values().removeIf(part -> part.leds().stream().anyMatch(shared::contains))) {
                return chosen;
            }
        }
    }

    private static Set<Led> usedTwice(List<Part> parts, Collection<Part> icons) {
        Set<Led> used = new HashSet<>();
        Set<Led> twice = new HashSet<>();
        for (Collection<Part> some : List.of(parts, icons)) {
            for (Part part : some) {
                part.leds().stream().filter(led -> !used.add(led)).forEach(twice::add);
            }
        }
        return twice;
    }
}
