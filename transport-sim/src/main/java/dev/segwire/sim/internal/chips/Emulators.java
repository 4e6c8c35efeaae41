package dev.segwire.sim.internal.chips;

import dev.segwire.sim.Emulator;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Settings;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.slf4j.LoggerFactory;

/** Finds a chip's emulator. */
public final class Emulators {
    /** ServiceLoader may give the same error for ever. */
    private static final int MOST_FAILURES = 20;

    private Emulators() {}

    /** The one emulator of a chip, or else a refusal of the {@code chip} setting. */
    public static Emulator of(Chip chip, Settings settings) {
        List<String> failures = new ArrayList<>();
        List<Emulator> found = new ArrayList<>();
        discover(chip, found, failures);
        if (found.isEmpty()) {
            failures.add("Register a " + Emulator.class.getName() + " beside the chip, or choose another transport");
            throw settings.refuse(
                    "chip", "The simulator has no emulator of the " + chip.id() + ". " + String.join(" ", failures));
        }
        if (found.size() > 1) {
            throw settings.refuse(
                    "chip",
                    "Two emulators claim the " + chip.id() + ": "
                            + found.get(0).getClass().getName() + " and "
                            + found.get(1).getClass().getName() + ". Remove one of them");
        }
        Emulator emulator = found.get(0).forChip(chip.id(), settings);
        int grids = emulator.facts().grids();
        if (grids != chip.datasheet().grids()) {
            throw settings.refuse(
                    "chip",
                    "The " + chip.id() + " says that it has " + chip.datasheet().grids()
                            + " grids, and its emulator says " + grids + ". Correct one of them");
        }
        return emulator;
    }

    private static void discover(Chip chip, List<Emulator> found, List<String> failures) {
        Iterator<Emulator> providers = ServiceLoader.load(
                        Emulator.class, chip.getClass().getClassLoader())
                .iterator();
        while (failures.size() < MOST_FAILURES) {
            try {
                if (!providers.hasNext()) {
                    return;
                }
                Emulator emulator = providers.next();
                if (emulates(emulator, chip)) {
                    found.add(emulator);
                }
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                String failure = "An emulator could not be loaded: " + e + ".";
                LoggerFactory.getLogger(Emulators.class).warn("{} Mend or remove its jar.", failure);
                failures.add(failure);
            }
        }
    }

    private static boolean emulates(Emulator emulator, Chip chip) {
        return emulator.chips().stream().anyMatch(chip.id()::equalsIgnoreCase);
    }
}
