/** MAX7219 and MAX7221. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The digits are the chip's name, not a version.
module dev.segwire.max7219 {
    requires transitive dev.segwire;

    exports dev.segwire.max7219;

    provides dev.segwire.spi.Chip with
            dev.segwire.max7219.Max7219,
            dev.segwire.max7219.Max7221;
}
