package com.example.fd655;

import dev.segwire.sim.Breach;
import dev.segwire.sim.Emulator;
import dev.segwire.spi.Protocol;
import dev.segwire.spi.Timing;
import java.time.Duration;
import java.util.List;

/** The chip's side of the wire. It shares no constant with the driver, so that it can catch the driver's mistakes. */
public final class Fd655Emulator implements Emulator {
    @Override
    public List<String> chips() {
        return List.of("fd655");
    }

    @Override
    public Facts facts() {
        Timing least = new Timing(100, 500, 30, 10, 100, 0, 100);
        return new Facts(5, Protocol.BitOrder.MSB_FIRST, true, least, Duration.ofMillis(50));
    }

    @Override
    public int brightnessSteps() {
        return 3;
    }

    @Override
    public Logic powerUp(Registers registers) {
        registers.outputs(0b111_1111);
        return new Commands(registers);
    }

    private static final class Commands implements Logic {
        private static final int SYSTEM = 0b0100_1000;
        private static final List<Integer> DIG0_TO_DIG4 = List.of(0x66, 0x68, 0x6A, 0x6C, 0x6E);

        /** For each value of bits 6 and 5. */
        private static final List<Integer> STEPS = List.of(3, 1, 2, 3);

        private final Registers registers;
        private int command;

        Commands(Registers registers) {
            this.registers = registers;
        }

        @Override
        public boolean receive(int index, int value) {
            if (index == 0) {
                command = value;
                if (value != SYSTEM && !DIG0_TO_DIG4.contains(value)) {
                    registers.breach(Breach.Kind.BAD_COMMAND, "%02x is no display command".formatted(value));
                    return false;
                }
            } else if (command == SYSTEM) {
                registers.control(value, (value & 1) == 1, STEPS.get((value >> 5) & 0b11));
                registers.sleep(value >> 7 == 1);
            } else {
                registers.write(DIG0_TO_DIG4.indexOf(command), value);
            }
            return true;
        }

        @Override
        public void end(int length) {
            if (length != 2) {
                registers.breach(Breach.Kind.BAD_LENGTH, "a frame has 2 bytes, not " + length);
            }
        }
    }
}
