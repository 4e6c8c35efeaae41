package dev.segwire.gpio.internal.spi;

import static dev.segwire.gpio.abi.Spi.SPI_MODE_0;
import static dev.segwire.gpio.abi.Spi.SPI_MODE_3;

import dev.segwire.spi.BusKind;
import dev.segwire.spi.Connection;
import dev.segwire.spi.KeyReader;
import dev.segwire.spi.Protocol;
import dev.segwire.spi.Timing;
import java.util.Optional;

/**
 * A chip's protocol in SPI's terms.
 *
 * @param mode both sample as the clock rises; it idles low in mode 0, and high in mode 3
 * @param reversed whether bit 0 goes first
 * @param answers whether it is ever read
 */
record Dialect(int mode, boolean reversed, boolean answers, int writeHertz, int readHertz, Timing least) {
    static Dialect of(Connection connection) {
        Protocol protocol = connection.chip().datasheet().protocol();
        Timing least = protocol.timing();
        // A controller's clock is square, and data changes as it falls, so half a period must keep all three times.
        int half = Math.max(Math.max(1, least.pulse()), Math.max(least.setup(), least.hold()));
        int hertz = Math.min(connection.hertz(), 500_000_000 / half);
        Optional<KeyReader> keys = connection.chip().keyReader();
        return new Dialect(
                connection.chip().busKind() == BusKind.SHIFT_CHAIN ? SPI_MODE_0 : SPI_MODE_3,
                protocol.bitOrder() == Protocol.BitOrder.LSB_FIRST,
                keys.isPresent(),
                hertz,
                keys.isPresent() ? Math.min(hertz, keys.get().maxHertz()) : hertz,
                least);
    }

    /** A byte as the controller must have it, or the reverse. Many, a Raspberry Pi's too, send only bit 7 first. */
    byte ordered(int value) {
        return (byte) (reversed ? Integer.reverse(value) >>> 24 : value);
    }
}
