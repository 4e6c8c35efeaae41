package dev.segwire.sim;

import dev.segwire.spi.BusKind;
import dev.segwire.spi.Chip;
import dev.segwire.spi.ChipState;
import dev.segwire.spi.Datasheet;
import dev.segwire.spi.Driver;
import dev.segwire.spi.Frames;
import dev.segwire.spi.KeyReader;
import dev.segwire.spi.Protocol;
import dev.segwire.spi.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A plugin for the made-up chip that {@link ToyEmulator} describes, on any bus and with one flaw or none. */
record ToyChip(BusKind busKind, Flaw flaw) implements Chip {
    enum Flaw {
        NONE,
        FORGETS_TO_SAY_WRITE,
        SWITCHES_ON_ALONE,
        USES_THE_PORTABLE_LEVEL,
        LEAVES_THE_LAMP_TEST_ON,
        SENDS_A_LONG_WORD,
        READS_TOO_FAST,
        READS_TOO_MUCH
    }

    ToyChip(BusKind busKind) {
        this(busKind, Flaw.NONE);
    }

    @Override
    public String id() {
        return "toy";
    }

    @Override
    public Datasheet datasheet() {
        Protocol protocol = new Protocol(
                Protocol.BitOrder.MSB_FIRST, !busKind.isStrobed(), ToyEmulator.LEAST, 500_000, Duration.ZERO);
        return new Datasheet(4, protocol, new Datasheet.Supply(3, 5, ""), List.of());
    }

    @Override
    public List<Integer> addresses() {
        return busKind == BusKind.I2C ? List.of(0x30, 0x31, 0x32) : List.of();
    }

    @Override
    public int brightnessSteps() {
        return 3;
    }

    @Override
    public Driver driver(Settings settings) {
        return new Commands();
    }

    @Override
    public Optional<KeyReader> keyReader() {
        return busKind == BusKind.SHIFT_CHAIN ? Optional.empty() : Optional.of(new Keys());
    }

    private final class Commands implements Driver {
        @Override
        public void writeAll(ChipState wanted, Frames out) {
            if (flaw == Flaw.SENDS_A_LONG_WORD) {
                out.frame(0).add(0).add(0).add(0);
            }
            out.frame(6).add(flaw == Flaw.LEAVES_THE_LAMP_TEST_ON ? 1 : 0);
            IntStream.range(0, 4).forEach(grid -> out.frame(1 + grid).add(wanted.ram(grid)));
            out.frame(5).add(control(wanted));
        }

        @Override
        public void writeChanges(ChipState shown, ChipState wanted, Frames out) {
            if (control(shown) != control(wanted) && flaw != Flaw.SWITCHES_ON_ALONE) {
                writeAll(wanted, out);
                return;
            }
            if (flaw != Flaw.FORGETS_TO_SAY_WRITE && busKind != BusKind.SHIFT_CHAIN) {
                out.frame(6).add(0);
            }
            IntStream.range(0, 4)
                    .filter(grid -> shown.ram(grid) != wanted.ram(grid))
                    .forEach(grid -> out.frame(1 + grid).add(wanted.ram(grid)));
            if (control(shown) != control(wanted)) {
                out.frame(5).add(control(wanted));
            }
        }

        private int control(ChipState state) {
            int step = flaw == Flaw.USES_THE_PORTABLE_LEVEL ? Math.min(3, state.brightness()) : state.brightnessStep();
            return state.on() ? step : 0;
        }
    }

    private final class Keys implements KeyReader {
        @Override
        public List<String> keys() {
            return IntStream.range(0, 8 * ToyEmulator.keyBytes(busKind))
                    .mapToObj(key -> "K" + key)
                    .toList();
        }

        @Override
        public int command() {
            return 7;
        }

        @Override
        public int replyBytes() {
            return ToyEmulator.keyBytes(busKind) + (flaw == Flaw.READS_TOO_MUCH ? 1 : 0);
        }

        @Override
        public int maxHertz() {
            return flaw == Flaw.READS_TOO_FAST ? 1_000_000 : 250_000;
        }

        @Override
        public Optional<Set<String>> down(byte[] reply) {
            return Optional.of(IntStream.range(0, 8 * reply.length)
                            .filter(key -> ((reply[key / 8] >> (key % 8)) & 1) == 1)
                            .mapToObj(key -> "K" + key)
                            .collect(Collectors.toSet()))
                    .filter(down -> down.size() < 8 * reply.length);
        }
    }
}
