package dev.segwire.internal.text;

import static dev.segwire.internal.text.CellSetter.COLON;
import static dev.segwire.internal.text.CellSetter.DOT;
import static dev.segwire.internal.text.CellSetter.DOT_IS_COLON;
import static dev.segwire.internal.text.CellSetter.LONE;
import static dev.segwire.internal.text.CellSetter.MARKS;

import dev.segwire.TextStyle;
import dev.segwire.TextStyle.Align;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Places cells on digits. Boards have dots and colons in some places only, so what a text looks like, and how long it
 * is, depends on where it starts. A colon with no LED borrows the dot. A mark with no LED at all takes a digit.
 */
final class Arrangement {
    private final DigitRow row;
    private final CellSetter setter;
    private final IntPredicate hasDot;
    private final IntPredicate hasColon;

    // The last arrangement, one cell a digit, and what it had to make do with.
    private final IntList placed = new IntList();
    private int start;
    private boolean lackedDot;
    private boolean lackedColon;

    Arrangement(DigitRow row, CellSetter setter) {
        this.row = row;
        this.setter = setter;
        this.hasDot = row::hasDot;
        this.hasColon = row::hasColon;
    }

    boolean lackedDot() {
        return lackedDot;
    }

    /** Arranges text as the style asks and says whether it fits. If not, it is arranged from the left. */
    boolean placeText(IntList cells, TextStyle style) {
        boolean seeksColon = !style.aligned() && cells.anyHas(COLON) && row.hasAnyMark();
        if ((seeksColon && placeWhole(cells, true)) || placeAligned(cells, style.align())) {
            return true;
        }
        placeAt(0, cells, hasDot, hasColon);
        return false;
    }

    /** Arranges cells so that every mark has an LED, as far to one side as that allows, and says whether it could. */
    boolean placeWhole(IntList cells, boolean fromLeft) {
        lackedDot = false;
        int spare = row.digits() - cells.size();
        int moves = row.hasAnyMark() ? spare : Math.min(0, spare);
        // The board's own colon is worth a move, even from a place where a dot could stand in.
        for (int round = row.hasAnyColon() ? 0 : 1; round < 2; round++) {
            for (int move = 0; move <= moves; move++) {
                placeAt(fromLeft ? move : spare - move, cells, hasDot, hasColon);
                if (placed.size() == cells.size() && !lackedDot && (round == 1 || !lackedColon)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The cells as they scroll: a colon is a dot, and dots take digits unless they can travel with theirs. */
    int[] forScrolling(IntList cells) {
        // The last digit may lack a dot, as it does upside down: that dot is simply not yet in view.
        boolean dotsTravel = IntStream.range(0, Math.max(1, row.digits() - 1)).allMatch(hasDot);
        placeAt(0, cells, digit -> dotsTravel, digit -> false);
        return IntStream.of(placed.toArray())
                .map(cell -> cell & ~(DOT_IS_COLON | CellSetter.GLYPH_IS_COLON))
                .toArray();
    }

    /** Lights as much of the last arrangement as is on the row. */
    void paint(Canvas canvas) {
        for (int i = 0; i < placed.size() && start + i < row.digits(); i++) {
            row.light(start + i, placed.get(i), canvas);
        }
    }

    private boolean placeAligned(IntList cells, Align align) {
        int last = row.digits() - cells.size();
        int ideal = switch (align) {
            case LEFT -> Math.min(0, last);
            case CENTER -> Math.floorDiv(last, 2);
            case RIGHT -> last;
        };
        for (int from = ideal; from >= 0; from--) {
            placeAt(from, cells, hasDot, hasColon);
            if (row.digits() - from - placed.size() >= (align == Align.CENTER ? from : 0)) {
                return true;
            }
        }
        return false;
    }

    private void placeAt(int from, IntList cells, IntPredicate dotAt, IntPredicate colonAt) {
        start = from;
        placed.clear();
        lackedDot = false;
        lackedColon = false;
        for (int i = 0; i < cells.size(); i++) {
            int cell = cells.get(i);
            placed.add(cell & ~MARKS);
            if ((cell & DOT) != 0) {
                placeDot((cell & LONE) != 0, dotAt);
            }
            if ((cell & COLON) != 0) {
                placeColon(dotAt, colonAt);
            }
        }
    }

    private void placeDot(boolean lone, IntPredicate dotAt) {
        int last = placed.size() - 1;
        if (dotAt.test(start + last)) {
            placed.set(last, placed.get(last) | DOT);
            return;
        }
        lackedDot |= start + last < row.digits();
        if (lone) {
            placed.set(last, setter.dotStandIn());
        } else {
            placed.add(setter.dotStandIn());
        }
    }

    private void placeColon(IntPredicate dotAt, IntPredicate colonAt) {
        int last = placed.size() - 1;
        if (colonAt.test(start + last)) {
            placed.set(last, placed.get(last) | COLON);
            return;
        }
        lackedColon = true;
        if (dotAt.test(start + last) && (placed.get(last) & DOT) == 0) {
            placed.set(last, placed.get(last) | DOT | DOT_IS_COLON);
        } else {
            placed.add(setter.colonStandIn());
        }
    }
}
