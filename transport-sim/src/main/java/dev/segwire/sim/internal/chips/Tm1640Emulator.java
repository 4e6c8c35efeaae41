package dev.segwire.sim.internal.chips;

import dev.segwire.sim.Breach.Kind;
import dev.segwire.sim.Emulator;
import dev.segwire.spi.Protocol.BitOrder;
import dev.segwire.spi.Timing;
import java.time.Duration;
import java.util.List;

/** The TM1640 family. Its four datasheets agree on every command and every least time. */
public final class Tm1640Emulator implements Emulator {
    @Override
    public List<String> chips() {
        return List.of("tm1640", "ms1640", "sg1640", "cms1640");
    }

    @Override
    public Facts facts() {
        // PWCLK, 1 / Fmax, tSETUP, tHOLD, tHOLD again for START and END, tWAIT, PWSTB.
        Timing least = Timing.ofPeriod(1000)
                .withPulse(400)
                .withSetup(100)
                .withHold(100)
                .withCondition(100)
                .withByteWait(1000)
                .withBusFree(1000);
        return new Facts(16, BitOrder.LSB_FIRST, false, least, Duration.ZERO);
    }

    @Override
    public Logic powerUp(Registers registers) {
        return new Commands(registers);
    }

    private static final class Commands implements Logic {
        private final Registers registers;
        private boolean modeIsSet;
        private boolean fixedAddress;
        private boolean takesData;
        private int address;

        Commands(Registers registers) {
            this.registers = registers;
        }

        @Override
        public boolean receive(int index, int value) {
            if (index == 0) {
                command(value);
            } else if (!takesData) {
                registers.breach(Kind.BAD_LENGTH, "only an address command is followed by data");
            } else if (fixedAddress && index > 1) {
                registers.breach(Kind.BAD_LENGTH, "a fixed address takes one data byte");
            } else {
                registers.write(address++, value);
            }
            return true;
        }

        /** B7 and B6 choose the command. */
        private void command(int value) {
            takesData = false;
            switch (value >> 6) {
                case 0b01 -> {
                    requireZeros(value, 0b0011_0011);
                    if ((value & 0b1000) != 0) {
                        registers.breach(Kind.TEST_MODE, "B3 of a data command is for the maker's use");
                    }
                    fixedAddress = (value & 0b0100) != 0;
                    modeIsSet = true;
                }
                case 0b10 -> {
                    requireZeros(value, 0b0011_0000);
                    registers.control(value & 0b1111, (value & 0b1000) != 0, (value & 0b0111) + 1);
                }
                case 0b11 -> {
                    requireZeros(value, 0b0011_0000);
                    if (!modeIsSet) {
                        registers.breach(Kind.MODE_UNSET, "an address came before any data command");
                    }
                    address = value & 0b1111;
                    takesData = true;
                }
                default -> registers.breach(Kind.BAD_COMMAND, "%02x is no command".formatted(value));
            }
        }

        private void requireZeros(int value, int unused) {
            if ((value & unused) != 0) {
                registers.breach(Kind.BAD_COMMAND, "the unused bits of %02x must be 0".formatted(value));
            }
        }
    }
}
