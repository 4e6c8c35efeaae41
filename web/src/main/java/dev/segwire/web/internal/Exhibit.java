package dev.segwire.web.internal;

import dev.segwire.Display;
import dev.segwire.Key;
import dev.segwire.Keypad;
import dev.segwire.SegmentLayout;
import dev.segwire.Snapshot;
import dev.segwire.sim.Picture;
import dev.segwire.sim.SimulatedChip;
import dev.segwire.sim.Simulator;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Transport;
import dev.segwire.web.internal.http.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One display that is served.
 *
 * @param name empty if it has none
 * @param display absent on {@code transport=browser}, where the application keeps it to itself
 * @param bench absent on real wires
 */
public record Exhibit(String name, List<Key> keys, Optional<Display> display, Optional<Bench> bench) {
    public static Exhibit of(String name, Display display) {
        List<Key> keys = display.keypad().map(Keypad::keys).orElse(List.of());
        return new Exhibit(name, keys, Optional.of(display), Optional.empty());
    }

    public static Exhibit of(String name, Optional<Display> display, Connection connection, Transport transport) {
        Optional<Bench> bench = transport instanceof Simulator simulator
                ? Optional.of(new Bench(simulator, connection))
                : Optional.empty();
        return new Exhibit(name, connection.keys(), display, bench);
    }

    Display requireDisplay() {
        return display.orElseThrow(() -> new Refusal(
                404,
                "Only its application writes to this display and gets its events. To share one, use segwire serve"));
    }

    Bench requireBench() {
        return bench.orElseThrow(() -> new Refusal(404, "Only a simulator's keys and chips can be worked from here"));
    }

    Optional<Simulator> simulator() {
        return bench.map(Bench::simulator);
    }

    /** What the emulators light, or else what the real chips were told to. */
    Picture picture() {
        return simulator().map(Simulator::picture).orElseGet(() -> Picture.of(display.orElseThrow()));
    }

    /** Each chip's RAM: what it is meant to hold, if the display can be asked, or else what its emulator holds. */
    List<int[]> ram() {
        if (display.isEmpty()) {
            return simulator().orElseThrow().chips().stream()
                    .map(SimulatedChip::ram)
                    .toList();
        }
        Snapshot snapshot = display.get().snapshot();
        return IntStream.range(0, snapshot.chips()).mapToObj(snapshot::ram).toList();
    }

    /** The emulators' digits, read back through the font. */
    Optional<String> text() {
        try {
            return simulator().map(Simulator::text);
        } catch (IllegalStateException matrixOrNoFont) {
            return Optional.empty();
        }
    }

    boolean takesText() {
        return display.isPresent() && !(display.get().layout() instanceof SegmentLayout row && row.digits() == 0);
    }

    List<String> fields() {
        return display.isPresent() && display.get().layout() instanceof SegmentLayout row
                ? List.copyOf(row.fields().keySet())
                : List.of();
    }

    List<Key> namedKeys() {
        return keys.stream().filter(key -> !key.name().equals(key.id())).toList();
    }

    /** Whether the page has lamps for keys that people press on a board. */
    boolean showsRealKeys() {
        return bench.isEmpty() && !namedKeys().isEmpty();
    }
}
