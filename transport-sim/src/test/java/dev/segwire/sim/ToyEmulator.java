package dev.segwire.sim;

import dev.segwire.Config;
import dev.segwire.Display;
import dev.segwire.spi.BusKind;
import dev.segwire.spi.Protocol.BitOrder;
import dev.segwire.spi.Timing;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * A made-up chip that is sold for every bus. A frame is a register and a value: 0 does nothing, 1 to 4 are RAM, 5 is
 * off or a step from 1 to 3, and 6 allows writes, with a lamp test in its bit 0. The command 7 reads the keys, a bit
 * each from K0, and forbids writes.
 */
record ToyEmulator(BusKind busKind, Set<Quirk> quirks) implements Emulator {
    static final Timing LEAST = new Timing(400, 1000, 100, 100, 300, 800, 700);

    ToyEmulator(BusKind busKind, Quirk... quirks) {
        this(busKind, Set.of(quirks));
    }

    static int keyBytes(BusKind bus) {
        return bus == BusKind.TWO_WIRE ? 1 : 3;
    }

    /** Opens a display of these chips on a simulator. */
    Display open(Simulator simulator, String... settings) {
        return simulator
                .emulate(this)
                .segwire()
                .with(new ToyChip(busKind))
                .open(Config.of(settings).with("chip", "toy").with("transport", "sim"));
    }

    @Override
    public List<String> chips() {
        return List.of("toy");
    }

    @Override
    public Facts facts() {
        return new Facts(4, BitOrder.MSB_FIRST, !busKind.isStrobed(), LEAST, Duration.ZERO);
    }

    @Override
    public List<Integer> addresses() {
        return List.of(0x30, 0x31, 0x32);
    }

    @Override
    public int brightnessSteps() {
        return 3;
    }

    @Override
    public int replyPeriod() {
        return 4000;
    }

    @Override
    public Logic powerUp(Registers registers) {
        return new Logic() {
            private int register;
            private boolean writable = true;
            private boolean lampTest;
            private int keys;

            @Override
            public boolean receive(int index, int value) {
                if (index == 0) {
                    register = value;
                    writable &= value != 7;
                    if (value == 7 && busKind != BusKind.I2C) {
                        read();
                    }
                } else if (register == 7) {
                    registers.breach(Breach.Kind.BAD_LENGTH, "the reply is over");
                } else if (register == 6) {
                    writable = true;
                    lampTest = value == 1;
                } else if (register == 5) {
                    registers.control(value, value > 0, Math.max(1, value));
                } else if (register > 0 && writable) {
                    registers.write(register - 1, value);
                }
                return true;
            }

            @Override
            public void read() {
                for (int i = 0; i < keyBytes(busKind); i++) {
                    registers.reply(keys >> (8 * i));
                }
            }

            @Override
            public int shines(int grid, int ram) {
                return lampTest ? 0xFF : ram;
            }

            @Override
            public void key(String id, boolean down) {
                if (!id.matches("K[0-9]+")) {
                    throw new IllegalArgumentException("There is no such key");
                }
                int bit = 1 << Integer.parseInt(id.substring(1));
                keys = down ? keys | bit : keys & ~bit;
            }
        };
    }
}
