package dev.segwire.sim.internal.wire;

import dev.segwire.spi.Wires;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** The levels on the wires over time, written as a value change dump (IEEE 1364). */
public final class Trace {
    private static final int FIRST_DATA = 1;
    private static final int FIRST_STROBE = 9;
    private static final int MOST_CHANGES = 1 << 19;

    /** PulseView makes a sample of every nanosecond, so one idle second would cost it a gigabyte. */
    private static final long LONGEST_IDLE_NANOS = 50_000;

    /** A decoder needs samples before the first edge and after the last. */
    private static final long MARGIN_NANOS = 5_000;

    private static final int IDLE_BEFORE = 1 << 30;

    private final int firstLevels;
    private long[] times = new long[256];
    private int[] levels = new int[256];
    private int size;
    private int last;
    private boolean idle = true;
    private boolean overflowed;

    public Trace(int levels) {
        firstLevels = levels;
        last = levels;
    }

    /** The levels of a clock, eight data lines and eight strobes as one number. */
    public static int levels(boolean clock, int data, int strobes) {
        return (clock ? 1 : 0) | (data & 0xFF) << FIRST_DATA | (strobes & 0xFF) << FIRST_STROBE;
    }

    /** Notes the levels, and whether every chip is now between frames. */
    public void add(long now, int next, boolean betweenFrames) {
        if (next == last) {
            return;
        }
        if (size == MOST_CHANGES) {
            overflowed = true;
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            levels = Arrays.copyOf(levels, 2 * size);
        }
        times[size] = now;
        levels[size++] = idle ? next | IDLE_BEFORE : next;
        last = next;
        idle = betweenFrames;
    }

    /** The dump. It holds no text from a user, so nothing in it needs escaping. */
    public String vcd(Wires wires) {
        Map<Integer, String> signals = new TreeMap<>(Map.of(0, "clk"));
        name(signals, FIRST_DATA, wires.data(), "dio");
        name(signals, FIRST_STROBE, wires.strobes(), "stb");
        StringBuilder out = new StringBuilder("$version Segwire simulator $end\n");
        out.append("$comment Idle spells between frames are cut to " + LONGEST_IDLE_NANOS + " ns. $end\n");
        if (overflowed) {
            out.append("$comment Only the first " + MOST_CHANGES + " changes were kept. $end\n");
        }
        out.append("$timescale 1 ns $end\n$scope module segwire $end\n");
        signals.forEach((wire, name) -> out.append("$var wire 1 " + symbol(wire) + " " + name + " $end\n"));
        out.append("$upscope $end\n$enddefinitions $end\n#0\n");
        changes(out, ~firstLevels, firstLevels, signals.keySet());
        long time = 0;
        for (int i = 0; i < size; i++) {
            long gap = i == 0 ? MARGIN_NANOS : times[i] - times[i - 1];
            if (gap > 0) {
                time += (levels[i] & IDLE_BEFORE) == 0 ? gap : Math.min(gap, LONGEST_IDLE_NANOS);
                out.append('#').append(time).append('\n');
            }
            changes(out, i == 0 ? firstLevels : levels[i - 1], levels[i], signals.keySet());
        }
        return out.append('#').append(time + MARGIN_NANOS).append('\n').toString();
    }

    private static void name(Map<Integer, String> signals, int first, int count, String name) {
        for (int i = 0; i < count; i++) {
            signals.put(first + i, count == 1 ? name : name + i);
        }
    }

    private static void changes(StringBuilder out, int before, int after, Iterable<Integer> wires) {
        for (int wire : wires) {
            if ((((before ^ after) >> wire) & 1) == 1) {
                out.append((after >> wire) & 1).append(symbol(wire)).append('\n');
            }
        }
    }

    private static char symbol(int wire) {
        return (char) ('c' + wire);
    }
}
