/** Chip emulators, pictures, waveforms and conformance checks. */
@org.jspecify.annotations.NullMarked
module dev.segwire.sim {
    requires transitive dev.segwire;
    requires org.slf4j;

    exports dev.segwire.sim;

    uses dev.segwire.sim.Emulator;

    provides dev.segwire.sim.Emulator with
            dev.segwire.sim.internal.chips.Tm1640Emulator,
            dev.segwire.sim.internal.chips.Tm1650Emulator,
            dev.segwire.sim.internal.chips.Fd6551Emulator,
            dev.segwire.sim.internal.chips.Tm1637Emulator,
            dev.segwire.sim.internal.chips.Tm1638Emulator,
            dev.segwire.sim.internal.chips.Ht16k33Emulator,
            dev.segwire.sim.internal.chips.Max7219Emulator;
    provides dev.segwire.spi.Transport with
            dev.segwire.sim.internal.SimTransport;
}
