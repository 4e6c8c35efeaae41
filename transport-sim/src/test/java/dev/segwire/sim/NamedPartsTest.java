package dev.segwire.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.segwire.Config;
import dev.segwire.DeviceException;
import dev.segwire.SegmentDisplay;
import dev.segwire.inject.Displays;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A test calls displays, fields and keys what the config calls them. */
class NamedPartsTest {
    private static final Config TWO = Config.of(
            "transport=sim", "display.ticket.chip=tm1640", "display.front-desk.chip=ms1650", "key.next=KI1 DIG1");

    private final Simulator simulator = new Simulator();

    @Test
    void namedDisplaysHaveTheirOwnChipsAndShareTheTime() {
        List<String> seen = new ArrayList<>();
        simulator.onChange(() -> seen.add("any"));
        try (Displays displays = new Displays(simulator.segwire(), TWO)) {
            SegmentDisplay ticket = displays.segments("ticket");
            SegmentDisplay desk = displays.segments("front-desk");
            simulator.display("ticket").onChange(() -> seen.add("ticket"));
            desk.show("3");
            desk.keypad().orElseThrow().listen(event -> ticket.show("42"));
            simulator.display("Front_Desk").tap("next");
            assertThat(simulator.display("ticket").text()).isEqualTo("42");
            assertThat(simulator.text()).as("the one opened last").isEqualTo("3");
            assertThat(seen).containsExactly("any", "any", "ticket");

            simulator.display("ticket").chip().powerCycle();
            simulator.advance(Duration.ofSeconds(3));
            assertThat(simulator.display("ticket").text()).isEqualTo("42");
            assertThatExceptionOfType(DeviceException.class)
                    .isThrownBy(() -> simulator.openSegments(TWO.display("ticket")))
                    .matches(e -> e.reason() == DeviceException.Reason.BUSY);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulator.display("tciket"))
                .withMessageContaining("Did you mean 'ticket'");
    }

    @Test
    void theBreachesOfEveryDisplayCount() {
        try (Displays displays = new Displays(simulator.segwire(), TWO)) {
            SegmentDisplay ticket = displays.segments("ticket");
            displays.segments("front-desk").show("3");
            ticket.show("1");
            simulator.display("ticket").chip().powerCycle();
            ticket.show("2");
        }
        assertThat(simulator.breaches()).extracting(Breach::kind).containsExactly(Breach.Kind.MODE_UNSET);
        assertThat(simulator.display("front-desk").breaches()).isEmpty();
    }

    @Test
    void aFieldReadsBackWithoutTheColonAfterIt() {
        Config config = Config.of("chip=tm1650", "layout=clock", "layout.field.hours=0-1", "layout.field.minutes=2-3");
        try (SegmentDisplay display = simulator.openSegments(config)) {
            display.show("12:34");
        }
        assertThat(List.of(simulator.text("hours"), simulator.text("Minutes"))).containsExactly("12", "34");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulator.text("huors"))
                .withMessageContaining("Did you mean 'hours'");
    }

    @Test
    void keysAreTappedByNameOrIdOnAnyChip() {
        List<String> events = new ArrayList<>();
        Config config = Config.of("chip=ms1650", "sim.chips=2", "key.start=KI1 DIG1", "key.stop=chip2 KI1 DIG1");
        try (SegmentDisplay display = simulator.openSegments(config)) {
            display.keypad().orElseThrow().listen(event -> events.add(event.toString()));
            List.of("stop", "start", "chip2 KI2 DIG1").forEach(simulator::tap);
        }
        assertThat(events)
                .filteredOn(event -> event.startsWith("press"))
                .containsExactly("press stop", "press start", "press chip2 KI2 DIG1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulator.tap("strat\033"))
                .withMessageContainingAll("strat<U+001B>", "start, stop");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulator.tap("chip3 KI1 DIG1"))
                .withMessageContaining("the last chip is chip2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulator.chip().press("stop"))
                .withMessageContaining("is on chip(1)");
    }
}
