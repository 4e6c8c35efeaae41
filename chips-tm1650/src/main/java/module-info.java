/** MS1650, TM1650 and FD6551. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The digits are the chip's name, not a version.
module dev.segwire.tm1650 {
    requires transitive dev.segwire;

    exports dev.segwire.tm1650;

    provides dev.segwire.spi.Chip with
            dev.segwire.tm1650.Ms1650,
            dev.segwire.tm1650.Tm1650,
            dev.segwire.tm1650.Fd6551;
}
