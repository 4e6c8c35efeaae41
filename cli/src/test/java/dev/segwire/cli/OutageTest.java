package dev.segwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.Config;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutageTest {
    private static final String BOARD = "-s chip=tm1650 -s transport=sim ";

    private final FakeHost host = new FakeHost();

    @Test
    void theClockRidesItOut() {
        host.at(500, this::unplug).at(5000, this::plug).run(BOARD + "clock --for 8s");

        assertOneOutageThatEnded();
        assertThat(host.simulator.text()).isEqualTo("14.00");
    }

    @Test
    void aCountdownRidesItOutAndKeepsTime() {
        host.at(500, this::unplug).at(3000, this::plug).run(BOARD + "countdown 8s");

        assertOneOutageThatEnded();
        assertThat(host.simulator.text()).isEqualTo(" 0.00");
        assertThat(host.elapsed().toMillis()).isBetween(8000L, 8100L);
    }

    @Test
    void aScrollWithAnEndFailsAtOnce() {
        host.at(500, this::unplug).run(BOARD + "scroll 12345 --times 100");

        assertThat(host.status).isEqualTo(1);
        assertThat(host.elapsed().toMillis()).isLessThan(1000);
    }

    @Test
    void keysRideItOut() {
        host.input("wait 2s\ntap KI1 DIG1\n")
                .at(500, this::unplug)
                .at(1000, this::plug)
                .run(BOARD + "keys");

        assertOneOutageThatEnded();
        assertThat(host.output()).isEqualTo("press KI1 DIG1\nrelease KI1 DIG1\n");
    }

    @Test
    void aLineThatCameMeanwhileIsShownAfterwards() {
        Queue<String> lines = new ArrayDeque<>(List.of("100", "200", "300"));
        host.dialogue(() -> {
            if (lines.size() == 2) {
                unplug();
            } else if (lines.isEmpty()) {
                plug();
            }
            return lines.poll();
        });

        host.run(BOARD + "text -");

        assertOneOutageThatEnded();
        assertThat(host.simulator.text()).isEqualTo("300");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text 1",
                "text -",
                "number -",
                "countdown 2s",
                "date",
                "text 1 --blink --for 1s",
                "scroll 1",
                "clock --for 3s",
                "bench",
                "demo",
                "identify"
            })
    void aChipThatNeverAnswersIsOneMessageAndStatus1(String command) {
        host.simulator.openSegments(Config.of("chip=tm1650")).close();
        unplug();

        host.input("100\n200\n").run(BOARD + command);

        assertThat(host.errors().lines().filter(line -> line.startsWith("segwire:")))
                .singleElement()
                .asString()
                .contains("The display is out");
        assertThat(host.status).isEqualTo(1);
    }

    private void unplug() {
        host.simulator.chip().unplug();
    }

    private void plug() {
        host.simulator.chip().plug();
    }

    private void assertOneOutageThatEnded() {
        assertThat(host.errors().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("is out"),
                        line -> assertThat(line).contains("is back"));
        assertThat(host.status).isZero();
    }
}
