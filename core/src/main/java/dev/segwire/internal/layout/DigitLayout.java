package dev.segwire.internal.layout;

import dev.segwire.Led;
import dev.segwire.SegmentLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A layout of digits. Dots and colons belong to the gaps between digits, gap 0 being before the first, so that they
 * keep their places when the display is turned.
 */
record DigitLayout(
        List<List<List<Led>>> segmentsByDigit,
        List<List<Led>> dotsByGap,
        List<List<Led>> colonsByGap,
        Map<String, List<Led>> indicators,
        Map<Integer, List<Led>> symbols,
        Map<String, List<Integer>> fields)
        implements SegmentLayout {

    /** A board that has only indicators. */
    static DigitLayout ofIndicators(Map<String, List<Led>> indicators) {
        return new DigitLayout(List.of(), List.of(List.of()), List.of(List.of()), indicators, Map.of(), Map.of());
    }

    @Override
    public int digits() {
        return segmentsByDigit.size();
    }

    @Override
    public int segments() {
        return segmentsByDigit.isEmpty() ? 7 : segmentsByDigit.get(0).size();
    }

    @Override
    public List<Led> segment(int digit, int segment) {
        return segmentsByDigit.get(digit).get(segment);
    }

    @Override
    public List<Led> dot(int digit) {
        return dotsByGap.get(Objects.checkIndex(digit, digits()) + 1);
    }

    @Override
    public List<Led> colon(int digit) {
        return colonsByGap.get(Objects.checkIndex(digit, digits()) + 1);
    }

    DigitLayout upsideDown() {
        List<List<List<Led>>> turned = new ArrayList<>();
        for (List<List<Led>> digit : reversed(segmentsByDigit)) {
            List<List<Led>> own = new ArrayList<>();
            for (int segment = 0; segment < segments(); segment++) {
                own.add(digit.get(SegmentNames.opposite(segments(), segment)));
            }
            turned.add(own);
        }
        return new DigitLayout(turned, reversed(dotsByGap), reversed(colonsByGap), indicators, symbols, fields);
    }

    private static <T> List<T> reversed(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }
}
