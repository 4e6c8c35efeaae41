package dev.segwire.sim;

import dev.segwire.spi.Chip;
import dev.segwire.spi.Messages;
import dev.segwire.spi.Settings;
import dev.segwire.spi.Ticker;
import java.util.ArrayList;
import java.util.HashSet;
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
        try {
            return checked(chip, settings);
        } catch (LinkageError e) {
            throw settings.refuse(
                    "chip",
                    "The emulator of the " + chip.id() + " needs a class that cannot be loaded: "
                            + Messages.printable(e.toString()) + ". Add the jar that has it");
        }
    }

    /** A line for each id of a built-in emulator that a plugin's also has. */
    static List<String> overrides() {
        List<Emulator> all = discover(Stream.empty(), new HashSet<>());
        List<String> lines = new ArrayList<>();
        for (Emulator plugin : all) {
            for (String id : isBuiltIn(plugin) ? List.<String>of() : plugin.chips()) {
                if (all.stream()
                        .anyMatch(own -> isBuiltIn(own) && spelling(id, own).isPresent())) {
                    lines.add("The emulator " + Messages.quote(id) + " is the plugin "
                            + plugin.getClass().getName() + ", which replaces the built-in one.");
                }
            }
        }
        return lines;
    }

    private Emulator checked(Chip chip, Settings settings) {
        Emulator family = given.stream()
                .filter(emulator -> spelling(chip.id(), emulator).isPresent())
                .findFirst()
                .orElseGet(() -> installed(chip, settings));
        Emulator emulator = family.forChip(spelling(chip.id(), family).orElseThrow(), settings);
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
        // Powering one up loads the classes of its logic, so that a missing one is found before a display is opened.
        new Memory(emulator, new ChipLog(0, Ticker.system()), Ticker.system());
        return emulator;
    }

    private static Emulator installed(Chip chip, Settings settings) {
        Set<String> failures = new LinkedHashSet<>();
        List<Emulator> found = discover(Stream.ofNullable(chip.getClass().getClassLoader()), failures);
        found.removeIf(emulator -> spelling(chip.id(), emulator).isEmpty());
        if (found.size() > 1) {
            found.removeIf(Emulators::isBuiltIn);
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

    private static boolean isBuiltIn(Emulator emulator) {
        return emulator.getClass().getPackageName().equals(BUILT_IN);
    }

    /** One of each class that the given loaders, the thread's or this module's can see. */
    private static List<Emulator> discover(Stream<ClassLoader> loaders, Set<String> failures) {
        Map<String, Emulator> found = new LinkedHashMap<>();
        Stream.concat(
                        loaders,
                        Stream.of(Thread.currentThread().getContextClassLoader(), Emulator.class.getClassLoader()))
                .filter(Objects::nonNull)
                .distinct()
                .forEach(loader -> discover(loader, found, failures));
        return new ArrayList<>(found.values());
    }

    private static void discover(ClassLoader loader, Map<String, Emulator> found, Set<String> failures) {
        Iterator<Emulator> providers =
                ServiceLoader.load(Emulator.class, loader).iterator();
        int failed = 0;
        while (failed < MOST_FAILURES) {
            try {
                if (!providers.hasNext()) {
                    return;
                }
                Emulator emulator = providers.next();
                // One that cannot say its chips fails here, and so stops no other.
                if (!emulator.chips().isEmpty()) {
                    found.putIfAbsent(emulator.getClass().getName(), emulator);
                }
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                failed++;
                failures.add("An emulator could not be loaded: " + Messages.printable(e + ". Mend or remove its jar."));
            }
        }
    }

    private static Optional<String> spelling(String id, Emulator emulator) {
        return emulator.chips().stream()
                .filter(own -> Messages.isSameName(own, id))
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
