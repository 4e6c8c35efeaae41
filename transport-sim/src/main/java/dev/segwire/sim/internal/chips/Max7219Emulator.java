package dev.segwire.sim.internal.chips;

import dev.segwire.sim.Breach.Kind;
import dev.segwire.sim.Emulator;
import dev.segwire.spi.BusKind;
import dev.segwire.spi.Protocol.BitOrder;
import dev.segwire.spi.Settings;
import dev.segwire.spi.Timing;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * The MAX7219 and MAX7221. Its control register has the intensity in the high nibble, the display test in bit 1, and
 * normal operation in bit 0.
 *
 * @param hasChipSelect whether it ignores the clock while its strobe is high, as the MAX7221 does
 */
public record Max7219Emulator(boolean hasChipSelect) implements Emulator {
    /** Table 5: the segments A to G of 0 to 9, a dash, E, H, L, P and a blank. */
    private static final List<Integer> CODE_B = List.of(
            0b1111110, 0b0110000, 0b1101101, 0b1111001, 0b0110011, 0b1011011, 0b1011111, 0b1110000, 0b1111111,
            0b1111011, 0b0000001, 0b1001111, 0b0110111, 0b0001110, 0b1100111, 0b0000000);

    public Max7219Emulator() {
        this(false);
    }

    @Override
    public List<String> chips() {
        return List.of("max7219", "max7221");
    }

    @Override
    public Emulator forChip(String id, Settings settings) {
        return new Max7219Emulator(id.equals("max7221"));
    }

    @Override
    public BusKind busKind() {
        return BusKind.SHIFT_CHAIN;
    }

    @Override
    public int brightnessSteps() {
        return 16;
    }

    @Override
    public Set<Quirk> quirks() {
        return hasChipSelect ? Set.of() : Set.of(Quirk.SHIFTS_UNSELECTED);
    }

    @Override
    public Facts facts() {
        // tCP, tCH and tCL, tDS, tCSW. tDH and tCSH are 0.
        Timing least = Timing.ofPeriod(100).withPulse(50).withSetup(25).withBusFree(50);
        return new Facts(8, BitOrder.MSB_FIRST, false, least, Duration.ZERO);
    }

    @Override
    public Logic powerUp(Registers registers) {
        return new Words(registers);
    }

    /** At power-up every control register is 0: shut down, one digit scanned, no decoding, least intensity. */
    private static final class Words implements Logic {
        private final Registers registers;
        private int address;
        private int decodeMode;
        private int intensity;
        private int scanLimit;
        private int normalOperation;
        private int displayTest;

        Words(Registers registers) {
            this.registers = registers;
        }

        /** Table 2. D15 to D12 are ignored, and so are the bits of a value that its register lacks. */
        @Override
        public boolean receive(int index, int value) {
            if (index == 0) {
                address = value & 0b1111;
                return true;
            }
            switch (address) {
                case 0b0000 -> {}
                case 0b1001 -> decodeMode = value;
                case 0b1010 -> intensity = value & 0b1111;
                case 0b1011 -> scanLimit = value & 0b111;
                case 0b1100 -> normalOperation = value & 1;
                case 0b1111 -> displayTest = value & 1;
                case 0b1101, 0b1110 -> registers.breach(Kind.BAD_COMMAND, "there is no register %x".formatted(address));
                default -> registers.write(address - 1, value);
            }
            // The display test overrides shutdown and the intensity, and changes neither.
            registers.control(
                    intensity << 4 | displayTest << 1 | normalOperation,
                    (normalOperation | displayTest) == 1,
                    displayTest == 1 ? 16 : intensity + 1);
            return true;
        }

        @Override
        public int shines(int grid, int ram) {
            if (displayTest == 1) {
                return 0xFF;
            }
            boolean decoded = ((decodeMode >> grid) & 1) == 1;
            return grid > scanLimit ? 0 : decoded ? (ram & 0b1000_0000) | CODE_B.get(ram & 0b1111) : ram;
        }
    }
}
