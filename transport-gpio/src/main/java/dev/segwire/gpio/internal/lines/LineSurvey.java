package dev.segwire.gpio.internal.lines;

import dev.segwire.gpio.internal.device.Board;
import dev.segwire.gpio.internal.device.Failures;
import dev.segwire.gpio.sys.SystemCalls;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Describes a GPIO controller: its lines' names, its header if that is known, and who has which line. */
public final class LineSurvey {
    private static final int WIDTH = 100;

    private LineSurvey() {}

    public static List<String> describe(Board board, SystemCalls calls, Path path) {
        Controller controller = Controller.read(calls, path);
        List<String> report = new ArrayList<>();
        report.add(controller + ": " + controller.lines().size() + " lines; " + Failures.owners(path));
        report.addAll(wrap(controller.lines().stream()
                .filter(line -> !line.name().isEmpty())
                .map(line -> line.offset() + "=" + line)
                .toList()));
        Map<Integer, String> buses = Map.of();
        if (PiHeader.isOn(controller)) {
            report.addAll(PiHeader.of(board).picture(controller));
            buses = EnabledBuses.on(board, controller);
        }
        for (Line line : controller.lines()) {
            if (line.used()) {
                report.add("  " + line + " is held by " + line.holder());
            } else if (buses.containsKey(line.offset())) {
                report.add("  " + line + " belongs to " + buses.get(line.offset()));
            }
        }
        return report;
    }

    private static List<String> wrap(List<String> words) {
        List<String> rows = new ArrayList<>();
        for (String word : words) {
            int last = rows.size() - 1;
            if (last < 0 || rows.get(last).length() + word.length() + 2 > WIDTH) {
                rows.add("  " + word);
            } else {
                rows.set(last, rows.get(last) + "  " + word);
            }
        }
        return rows;
    }
}
