package dev.segwire.internal.layout;

import dev.segwire.Led;
import dev.segwire.internal.config.GivenSettings;
import java.util.ArrayList;
import java.util.List;

/**
 * The regular wiring of digits. Each digit has a common line and each segment a segment line, and an LED sits where
 * the two cross. With a common cathode those are a grid and a bit; with a common anode, the other way round.
 */
final class DigitWiring {
    private final GivenSettings settings;
    private final Ram ram;
    private final boolean anode;
    private final int segments;
    private final List<List<Integer>> segmentLines;
    private final List<List<Integer>> commons = new ArrayList<>();
    private final int perModule;

    DigitWiring(GivenSettings settings, Ram ram) {
        this.settings = settings;
        this.ram = ram;
        anode = settings.get(LayoutKeys.WIRING) == LayoutKeys.Wiring.COMMON_ANODE;
        segments = settings.get(LayoutKeys.SEGMENTS);
        segmentLines = readSegmentLines();
        List<List<Integer>> module = settings.has(LayoutKeys.DIGIT_ORDER) ? givenOrder() : plainOrder();
        perModule = module.size();
        boolean onFirstChip = module.stream().flatMap(List::stream).allMatch(common -> common < commonsPerChip());
        for (int chip = 0; chip < (onFirstChip ? ram.chips() : 1); chip++) {
            int offset = chip * commonsPerChip();
            for (List<Integer> digit : module) {
                commons.add(digit.stream().map(common -> common + offset).toList());
            }
        }
        keepFittedDigits();
    }

    int segments() {
        return segments;
    }

    int digits() {
        return commons.size();
    }

    /** How many digits come before the wiring repeats on the next chip. */
    int perModule() {
        return perModule;
    }

    /** A segment of a digit. The one after the last is the dot. */
    Part part(int digit, int segment) {
        List<Integer> lines = segment < segmentLines.size() ? segmentLines.get(segment) : List.of();
        List<Led> leds = new ArrayList<>();
        for (int common : commons.get(digit)) {
            leds.addAll(crossings(common, lines));
        }
        boolean offChip = leds.stream().anyMatch(led -> led.grid() >= ram.totalGrids());
        return new Part(List.copyOf(leds), blame(offChip));
    }

    /** Where the dot of a common line is, or would be if the segment order had one. */
    List<Led> dotOf(int common) {
        if (segmentLines.size() > segments && !segmentLines.get(segments).isEmpty()) {
            return crossings(common, segmentLines.get(segments));
        }
        List<Integer> free = new ArrayList<>(Orders.range(0, Orders.LIMIT - 1));
        segmentLines.forEach(free::removeAll);
        return crossings(common, free.subList(0, 1));
    }

    private List<Led> crossings(int common, List<Integer> lines) {
        List<Led> leds = new ArrayList<>();
        for (int line : lines) {
            leds.add(
                    anode
                            ? new Led(common / 8 * ram.grids() + line, common % 8)
                            : new Led(common + line / 8, line % 8));
        }
        return leds;
    }

    private String blame(boolean offChip) {
        if (settings.has(LayoutKeys.SEGMENT_ORDER) && !offChip) {
            return LayoutKeys.SEGMENT_ORDER.key();
        }
        return settings.has(LayoutKeys.DIGIT_ORDER) ? LayoutKeys.DIGIT_ORDER.key() : LayoutKeys.LAYOUT.key();
    }

    private int commonsPerChip() {
        return anode ? 8 : ram.grids();
    }

    /** Fourteen segments on a common cathode take two grids. */
    private int commonsPerDigit() {
        return !anode && segments == 14 ? 2 : 1;
    }

    private List<List<Integer>> readSegmentLines() {
        int available = anode ? ram.grids() : 8 * commonsPerDigit();
        if (available < segments) {
            throw settings.refuse(
                    LayoutKeys.WIRING.key(),
                    "A common-anode digit needs " + segments + " grids, but the " + ram.chip() + " has " + available
                            + ". Use another chip");
        }
        boolean hasDot = available > segments && (anode || ram.isUsable(0, segments % 8));
        List<List<Integer>> lines =
                settings.find(LayoutKeys.SEGMENT_ORDER).orElse(singles(hasDot ? segments + 1 : segments, 1));
        String key = LayoutKeys.SEGMENT_ORDER.key();
        if (lines.size() != segments && lines.size() != segments + 1) {
            throw settings.refuse(
                    key,
                    "It has " + lines.size() + " items. Give " + segments
                            + ", one for each segment, and one more if there is a dot");
        }
        if (lines.stream().flatMap(List::stream).anyMatch(line -> line >= available)) {
            throw settings.refuse(key, "Give " + (anode ? "grids" : "bits") + " from 0 to " + (available - 1));
        }
        return lines;
    }

    private List<List<Integer>> givenOrder() {
        List<List<Integer>> order = settings.get(LayoutKeys.DIGIT_ORDER);
        int fitted = settings.find(LayoutKeys.DIGITS).orElse(order.size());
        if (fitted < order.size()) {
            throw settings.refuse(
                    LayoutKeys.DIGITS.key(),
                    "layout.digit-order lists " + order.size() + " digits. Make the two agree");
        }
        return order;
    }

    private List<List<Integer>> plainOrder() {
        int most = commonsPerChip() / commonsPerDigit();
        int perChip = settings.find(LayoutKeys.DIGITS_PER_CHIP).orElse(most);
        if (perChip > most || most == 0) {
            throw settings.refuse(
                    LayoutKeys.DIGITS_PER_CHIP.key(), "The " + ram.chip() + " drives at most " + most + " such digits");
        }
        // More digits fitted than a named layout expects take the next grids.
        int needed = (settings.find(LayoutKeys.DIGITS).orElse(0) + ram.chips() - 1) / ram.chips();
        return singles(Math.min(most, Math.max(perChip, needed)), commonsPerDigit());
    }

    private void keepFittedDigits() {
        int fitted = settings.find(LayoutKeys.DIGITS).orElse(commons.size());
        if (fitted > commons.size()) {
            String limit = settings.has(LayoutKeys.DIGIT_ORDER) ? "layout.digit-order lists " : ram + " drives ";
            throw settings.refuse(
                    LayoutKeys.DIGITS.key(), "Give at most " + commons.size() + ", as " + limit + "no more");
        }
        commons.subList(fitted, commons.size()).clear();
    }

    private static List<List<Integer>> singles(int count, int step) {
        List<List<Integer>> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            items.add(List.of(i * step));
        }
        return items;
    }
}
