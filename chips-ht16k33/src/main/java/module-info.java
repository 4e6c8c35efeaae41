/** HT16K33 and VK16K33. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The digits are the chip's name, not a version.
module dev.segwire.ht16k33 {
    requires transitive dev.segwire;

    exports dev.segwire.ht16k33;

    provides dev.segwire.spi.Chip with
            dev.segwire.ht16k33.Ht16k33;
}
