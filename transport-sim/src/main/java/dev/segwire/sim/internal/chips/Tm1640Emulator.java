package dev.segwire.sim.internal.chips;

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
        return new TitanCommands(registers);
    }
}
