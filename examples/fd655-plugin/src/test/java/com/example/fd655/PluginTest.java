package com.example.fd655;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.segwire.Config;
import dev.segwire.SegmentDisplay;
import dev.segwire.sim.Conformance;
import dev.segwire.sim.Simulator;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginTest {
    private final Fd655 chip = new Fd655();
    private final Simulator simulator = new Simulator();

    @Test
    void theChipConformsWithEitherSetting() {
        Conformance.checkChip(chip);
        Conformance.checkChip(chip, Config.of("fd655.current-limit=off"));
    }

    @Test
    void theFontAndTheLayoutConform() {
        Conformance.checkFont(new TaillessFont());
        Conformance.checkLayout(chip.layouts().get(0), chip);
    }

    @Test
    void theTransportConforms(@TempDir Path folder) {
        Config settings =
                Config.of().with("frame-log.file", folder.resolve("frames").toString());
        Conformance.checkTransport(new FrameLog(), chip, settings);
    }

    @Test
    void aConfigChoosesThemById() {
        Config config = Config.of("chip=fd655", "layout=fd655-tv-box", "font=tailless, 7-segment", "brightness=8");
        try (SegmentDisplay display = simulator.openSegments(config)) {
            display.show("12:36");
        }
        assertEquals(
                List.of("66 10", "68 06", "6a 5b", "6c 4f", "6e 7c", "48 01"),
                simulator.chip().frames().subList(0, 6));
        assertEquals("12:36", simulator.text());
        assertEquals(List.of(), simulator.breaches());
    }

    @ParameterizedTest
    @CsvSource({"1, on, 0x21", "4, on, 0x41", "8, on, 0x01", "8, off, 0x61"})
    void theEightLevelsFallOnThreeSteps(int level, String limit, int control) {
        try (SegmentDisplay display = simulator.openSegments(Config.of("chip=fd655", "fd655.current-limit=" + limit))) {
            display.show("8");
            display.setBrightness(level);
        }
        assertEquals(control, simulator.chip().control());
    }
}
