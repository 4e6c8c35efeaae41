package dev.segwire.sim;

import dev.segwire.spi.Chip;
import dev.segwire.spi.Messages;
import dev.segwire.spi.Settings;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Finds a chip's emulator: one given in code, or else a plugin's, or else the built-in one. */
final class Emulators {
    private static final String BUILT_IN = Emulator.class.getPackageName() + ".internal.chips";

    /** ServiceLoader may give the same error for ever. */
    private static final int MOST_FAILURES = 20;

    private final List<Emulator> given = new CopyOnWriteArrayList<>();

    /** Puts an emulator ahead of all others. */
    void add(Emulator emulator) {
        given.add(0, emulator);
    }

    /** The one emulator of a chip, or else a refusal of the {@code chip} setting. */
    Emulator of(Chip chip, Settings settings) {
        Emulator family = given.stream()
                .filter(emulator -> idOf(chip, emulator).isPresent())
                .findFirst()
                .orElseGet(() -> installed(chip, settings));
        Emulator emulator = family.forChip(idOf(chip, family).orElseThrow(), settings);
        agree(
                chip,
                settings,
                "has %s grids",
                chip.datasheet().grids(),
                emulator.facts().grids());
        agree(chip, settings, "is on a %s bus", chip.busKind(), emulator.busKind());
        agree(chip, settings, "has %s steps of brightness", chip.brightnessSteps(), emulator.brightnessSteps());
        for (int address : chip.addresses()) {
            if (!emulator.addresses().contains(address)) {
                throw settings.refuse(
                        "chip",
                        "The %s says that it can be at 0x%02x, and its emulator does not. Correct one of them"
                                .formatted(chip.id(), address));
            }
        }
        return emulator;
    }

    private static Emulator installed(Chip chip, Settings settings) {
        Set<String> failures = new LinkedHashSet<>();
        Map<Class<?>, Emulator> claimants = new LinkedHashMap<>();
        Stream.of(chip.getClass().getClassLoader(), Thread.currentThread().getContextClassLoader(), own())
                .filter(Objects::nonNull)
                .distinct()
                .forEach(loader -> discover(loader, chip, claimants, failures));
        List<Emulator> found = new ArrayList<>(claimants.values());
        if (found.size() > 1) {
            found.removeIf(emulator -> emulator.getClass().getPackageName().equals(BUILT_IN));
        }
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
        failures.forEach(failure -> LoggerFactory.getLogger(Emulators.class).warn("{}", failure));
        return found.get(0);
    }

    private static ClassLoader own() {
        return Emulator.class.getClassLoader();
    }

    private static void discover(ClassLoader loader, Chip chip, Map<Class<?>, Emulator> found, Set<String> failures) {
        Iterator<Emulator> providers =
                ServiceLoader.load(Emulator.class, loader).iterator();
        int failed = 0;
        while (failed < MOST_FAILURES) {
            try {
                if (!providers.hasNext()) {
                    return;
                }
                Emulator emulator = providers.next();
                if (idOf(chip, emulator).isPresent()) {
                    found.putIfAbsent(emulator.getClass(), emulator);
                }
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                failed++;
                failures.add("An emulator could not be loaded: " + Messages.printable(e + ". Mend or remove its jar."));
            }
        }
    }

    private static Optional<String> idOf(Chip chip, Emulator emulator) {
        return emulator.chips().stream()
                .filter(id -> Messages.isSameName(id, chip.id()))
                .findFirst();
    }

    private static void agree(Chip chip, Settings settings, String fact, Object stated, Object emulated) {
        if (!stated.equals(emulated)) {
            throw settings.refuse(
                    "chip",
                    "The " + chip.id() + " says that it " + fact.formatted(stated) + ", and its emulator says "
                            + emulated + ". Correct one of them");
        }
    }
}
