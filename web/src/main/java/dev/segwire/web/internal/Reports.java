package dev.segwire.web.internal;

import dev.segwire.Display;
import dev.segwire.Health;
import dev.segwire.Key;
import dev.segwire.KeyEvent;
import dev.segwire.sim.Picture;
import dev.segwire.sim.Simulator;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The JSON that tells of a display. Chips count from 1, as in the ids of keys. */
final class Reports {
    private Reports() {}

    /** {@code GET /state}. */
    static Map<String, Object> state(Exhibit exhibit) {
        Map<String, Object> state = about(exhibit);
        exhibit.display().ifPresent(display -> {
            state.putAll(health(exhibit, display.health()));
            state.put("power", display.isOn() ? "on" : "off");
            state.put("brightness", display.brightness());
        });
        state.put("ram", exhibit.ram().stream().map(Reports::hex).toList());
        exhibit.text().ifPresent(text -> state.put("text", text));
        return state;
    }

    static Map<String, Object> health(Exhibit exhibit, Health health) {
        Map<String, Object> report = about(exhibit);
        report.put("health", health.isOk() ? "ok" : "outage");
        report.put("outages", health.outages().stream().map(Reports::outage).toList());
        return report;
    }

    static Map<String, Object> key(Exhibit exhibit, KeyEvent event) {
        Map<String, Object> report = about(exhibit);
        report.put("type", word(event.type()));
        report.putAll(key(event.key()));
        return report;
    }

    /** What the page builds a board from. */
    static Map<String, Object> parts(Exhibit exhibit) {
        Map<String, Object> parts = about(exhibit);
        parts.put("writable", exhibit.takesText());
        parts.put(
                "emulators",
                exhibit.simulator().map(Simulator::chips).orElse(List.of()).size());
        parts.put("fields", exhibit.fields());
        parts.put("keys", exhibit.keys().stream().map(Reports::key).toList());
        return parts;
    }

    static Map<String, Object> picture(Exhibit exhibit, Picture picture) {
        Map<String, Object> report = about(exhibit);
        report.put("svg", picture.svg());
        exhibit.text().ifPresent(text -> report.put("text", text));
        return report;
    }

    /** What the page says under a board. */
    static Map<String, Object> status(Exhibit exhibit) {
        Map<String, Object> status = about(exhibit);
        exhibit.display()
                .map(Display::health)
                .filter(health -> !health.isOk())
                .ifPresent(health -> status.put("problem", health.toString()));
        status.put("unplugged", exhibit.bench().map(Bench::unplugged).orElse(List.of()));
        status.put("breaches", exhibit.simulator().map(Simulator::breaches).orElse(List.of()));
        return status;
    }

    private static Map<String, Object> about(Exhibit exhibit) {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("display", exhibit.name());
        return report;
    }

    private static Map<String, Object> key(Key key) {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("key", key.name());
        report.put("id", key.id());
        return report;
    }

    private static Map<String, Object> outage(Health.Outage outage) {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("chip", outage.chip() + 1);
        report.put("reason", word(outage.cause().reason()));
        report.put("message", String.valueOf(outage.cause().getMessage()));
        return report;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String hex(int[] bytes) {
        return Arrays.stream(bytes)
                .mapToObj(value -> HexFormat.of().toHexDigits((byte) value))
                .collect(Collectors.joining(" "));
    }
}
