/** TM1637 and TM1651. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The digits are the chip's name, not a version.
module dev.segwire.tm1637 {
    requires transitive dev.segwire;

    exports dev.segwire.tm1637;

    provides dev.segwire.spi.Chip with
            dev.segwire.tm1637.Tm1637,
            dev.segwire.tm1637.Tm1651;
}
