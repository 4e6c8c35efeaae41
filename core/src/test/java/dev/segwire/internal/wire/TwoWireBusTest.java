package dev.segwire.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segwire.spi.BusKind;
import dev.segwire.spi.Frames;
import dev.segwire.spi.Pins;
import dev.segwire.spi.Protocol;
import dev.segwire.spi.Protocol.BitOrder;
import dev.segwire.spi.Ticker;
import dev.segwire.spi.Timing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** The engine alone, with dialects and times that no built-in chip has. */
class TwoWireBusTest {
    private static final Timing FAST = new Timing(1, 2, 1, 1, 1, 0, 1);

    private static TwoWireBus bus(Probe probe, BitOrder order, boolean acknowledged, Timing timing) {
        Protocol protocol = new Protocol(order, acknowledged, timing, 1, Duration.ZERO);
        return new TwoWireBus(
                "probe", probe, probe, new Dialect(BusKind.TWO_WIRE, protocol, 1, timing, timing, acknowledged));
    }

    @Property(seed = "2", tries = 200)
    void bothBitOrdersRoundTrip(
            @ForAll BitOrder order,
            @ForAll boolean acknowledged,
            @ForAll @Size(min = 1, max = 80) List<@IntRange(max = 255) Integer> bytes) {
        int clocks = acknowledged ? 9 : 8;
        Probe probe = new Probe(clock -> clock % clocks == 8 ? 0 : 1);
        Frames frames = new Frames().frame(bytes.get(0));
        bytes.subList(1, bytes.size()).forEach(frames::add);
        bus(probe, order, acknowledged, FAST).write(List.of(frames));

        assertThat(probe.sampled.length()).isEqualTo(clocks * bytes.size() + 1);
        List<Integer> received = new ArrayList<>();
        for (int i = 0; i < bytes.size(); i++) {
            StringBuilder bits = new StringBuilder(probe.sampled.substring(clocks * i, clocks * i + 8));
            received.add(Integer.parseInt((order == BitOrder.LSB_FIRST ? bits.reverse() : bits).toString(), 2));
        }
        assertThat(received).isEqualTo(bytes);
    }

    @Property(seed = "3", tries = 100)
    void aReplyIsReadInEitherOrderWithTheLineReleased(@ForAll BitOrder order, @ForAll @IntRange(max = 255) int reply) {
        Probe probe = new Probe(clock -> {
            int bit = order == BitOrder.LSB_FIRST ? clock - 9 : 16 - clock;
            return clock == 8 ? 0 : clock > 8 && clock < 17 ? (reply >> bit) & 1 : 1;
        });
        assertThat(bus(probe, order, true, FAST).read(0, 0x42)).isEqualTo(reply);
        assertThat(probe.sampled).hasToString("01000010" + "1" + "11111111" + "1" + "0");
    }

    @Test
    void eachLeastTimeIsKeptExactly() {
        Probe probe = new Probe(clock -> 1);
        Timing timing = new Timing(20, 70, 17, 5, 30, 90, 200);
        bus(probe, BitOrder.LSB_FIRST, false, timing)
                .write(List.of(new Frames().frame(0x81).frame(0x00)));
        assertThat(String.join(" ", probe.edges))
                .startsWith(
                        "70:C 100:D" // The reset: an END for a chip left in mid-frame.
                                + " 300:d 330:c 335:D 352:C" // bus free, START hold, data hold, setup
                                + " 372:c 377:d 422:C 442:c 492:C") // high pulse, period
                .contains(
                        "792:c 797:D 842:C 932:c 937:d 954:C 984:D 1184:d 1214:c 1234:C"); // byte wait, END, low pulse
    }

    @Test
    void aChipThatHoldsDataGetsNineClocksToLetGo() {
        Probe freed = new Probe(clock -> clock == 8 ? 1 : 0);
        bus(freed, BitOrder.MSB_FIRST, true, FAST).write(List.of(new Frames().frame(0x0F)));
        assertThat(freed.sampled).hasToString("111111111" + "00001111" + "1" + "0");

        Probe stuck = new Probe(clock -> 0);
        assertThatThrownBy(() -> bus(stuck, BitOrder.MSB_FIRST, true, FAST).read(0, 0x4F))
                .hasMessageContaining("stuck low");
        assertThat(stuck.sampled).hasToString("111111111");
    }

    @Test
    void aSlowLineIsReadOnlyOnceItHasHadTimeToRise() {
        Probe probe = new Probe(clock -> clock == 8 ? 0 : 1);
        bus(probe, BitOrder.MSB_FIRST, true, new Timing(20, 70, 0, 0, 30, 0, 200))
                .write(List.of(new Frames().frame(0)));
        // Before START, and at the end of the ninth low clock.
        assertThat(probe.readAt).containsExactly(300L, 910L);
    }

    @Test
    void aSlowerClockWidensEveryMargin() {
        Timing least = new Timing(100, 250, 30, 10, 100, 0, 100);
        assertThat(Pace.of(least, 4_000_000)).isEqualTo(least);
        assertThat(Pace.of(least, 100_000)).isEqualTo(new Timing(4975, 10_000, 2467, 1228, 4975, 0, 4975));
        assertThat(Pace.of(least, 3_000_000).period()).isEqualTo(334);
    }

    /** Pins that cost no time, and note each edge. A capital is a rising one. */
    private static final class Probe implements Pins, Ticker {
        final StringBuilder sampled = new StringBuilder();
        final List<String> edges = new ArrayList<>();
        final List<Long> readAt = new ArrayList<>();
        private final IntUnaryOperator chipLevelAtClock;
        private boolean clock = true;
        private int data = 1;
        private long now;

        Probe(IntUnaryOperator chipLevelAtClock) {
            this.chipLevelAtClock = chipLevelAtClock;
        }

        @Override
        public void clock(boolean high) {
            if (high && !clock) {
                sampled.append(data);
            }
            clock = high;
            edges.add(now + (high ? ":C" : ":c"));
        }

        @Override
        public void data(int levels) {
            data = levels;
            edges.add(now + (levels == 1 ? ":D" : ":d"));
        }

        @Override
        public int read() {
            readAt.add(now);
            return data & chipLevelAtClock.applyAsInt(sampled.length() - (clock ? 1 : 0));
        }

        @Override
        public long nanos() {
            return now;
        }

        @Override
        public void waitUntil(long deadline) {
            now = Math.max(now, deadline);
        }
    }
}
