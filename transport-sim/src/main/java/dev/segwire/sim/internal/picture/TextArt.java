package dev.segwire.sim.internal.picture;

import dev.segwire.MatrixLayout;
import dev.segwire.SegmentLayout;
import java.util.ArrayList;
import java.util.List;

/** A picture in ASCII. */
public final class TextArt {
    /** A digit's strokes, and beside them which segment lights each: a is bit 0 of a glyph, b is bit 1, and so on. */
    private static final String[][] SEVEN = {
        {" _ ", " a "},
        {"|_|", "fgb"},
        {"|_|", "edc"},
    };

    private static final String[][] FOURTEEN = {
        {" --- ", " aaa "},
        {"|\\|/|", "fijkb"},
        {" - - ", " g h "},
        {"|/|\\|", "elmnc"},
        {" --- ", " ddd "},
    };

    private TextArt() {}

    public static String of(Lights lights) {
        List<String> rows = lights.layout() instanceof SegmentLayout layout
                ? digits(lights, layout)
                : pixels(lights, (MatrixLayout) lights.layout());
        List<String> lit = new ArrayList<>();
        lights.layout().indicators().forEach((name, leds) -> {
            if (lights.isLit(leds)) {
                lit.add("[" + printable(name) + "]");
            }
        });
        if (!lit.isEmpty()) {
            rows.add(String.join(" ", lit));
        }
        return String.join("\n", rows);
    }

    /** A user's text without the characters that would steer a terminal, or that XML forbids. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]", "?");
    }

    private static List<String> digits(Lights lights, SegmentLayout layout) {
        String[][] cell = layout.segments() == 7 ? SEVEN : FOURTEEN;
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < cell.length; y++) {
            StringBuilder row = new StringBuilder();
            for (int digit = 0; digit < layout.digits(); digit++) {
                for (int x = 0; x < cell[y][0].length(); x++) {
                    char segment = cell[y][1].charAt(x);
                    boolean lit = segment != ' ' && lights.isLit(layout.segment(digit, segment - 'a'));
                    row.append(lit ? cell[y][0].charAt(x) : ' ');
                }
                boolean dot = y == cell.length - 1 && lights.isLit(layout.dot(digit));
                boolean colon = y == cell.length / 2 && lights.isLit(layout.colon(digit));
                row.append(dot ? '.' : colon ? ':' : ' ');
            }
            rows.add(row.toString().stripTrailing());
        }
        return rows;
    }

    private static List<String> pixels(Lights lights, MatrixLayout layout) {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < layout.height(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < layout.width(); x++) {
                row.append(lights.isLit(layout.pixel(x, y)) ? '#' : '.');
            }
            rows.add(row.toString());
        }
        return rows;
    }
}
