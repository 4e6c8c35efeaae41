package dev.segwire.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What a viewer of a board sees. */
final class Watch {
    private static final Map<Integer, Character> GLYPHS = Map.ofEntries(
            Map.entry(0x00, '_'),
            Map.entry(0x3f, '0'),
            Map.entry(0x06, '1'),
            Map.entry(0x5b, '2'),
            Map.entry(0x4f, '3'),
            Map.entry(0x66, '4'),
            Map.entry(0x6d, '5'),
            Map.entry(0x7d, '6'),
            Map.entry(0x07, '7'),
            Map.entry(0x7f, '8'),
            Map.entry(0x6f, '9'),
            Map.entry(0x77, 'A'),
            Map.entry(0x7c, 'b'),
            Map.entry(0x39, 'C'),
            Map.entry(0x5e, 'd'),
            Map.entry(0x79, 'E'),
            Map.entry(0x71, 'F'),
            Map.entry(0x74, 'h'),
            Map.entry(0x20, '\''),
            Map.entry(0x63, '°'),
            Map.entry(0x40, '-'));

    private Watch() {}

    /** Plainly wired digits as text, with _ for a blank one and a dot for bit 7, be that a dot or a colon. */
    static String digits(Board board) {
        StringBuilder text = new StringBuilder();
        for (int digit = 0; digit < board.digits().digits(); digit++) {
            int bits = board.chip().ram()[digit];
            text.append(GLYPHS.getOrDefault(bits & 0x7f, '?')).append(bits > 0x7f ? "." : "");
        }
        return text.toString();
    }

    /** The digits in the middle of each of the next spells of 100 ms, with spaces between. */
    static String film(Board board, int steps) {
        return String.join(" ", film(board, steps, () -> digits(board)));
    }

    /** What is seen in the middle of each of the next spells of 100 ms. */
    static <T> List<T> film(Board board, int steps, Supplier<T> look) {
        List<T> seen = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            board.advance(50);
            seen.add(look.get());
            board.advance(50);
        }
        return seen;
    }
}
