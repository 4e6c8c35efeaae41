package dev.segwire.cli.identify;

import dev.segwire.Led;
import dev.segwire.spi.Connection;
import dev.segwire.spi.DefaultWiring;
import dev.segwire.spi.Driver;
import java.util.List;
import java.util.stream.IntStream;

/** One chip's GRID and SEG lines, by the numbers that a layout gives them. */
final class Lines {
    /** The byte of RAM at which each GRID line starts. */
    final List<Integer> grids;

    /** The bit of each SEG line. Bits 8 to 15 are in the next byte. */
    final List<Integer> bits;

    /** Every bit of RAM that can light an LED. */
    final List<Led> leds;

    final int bytes;

    Lines(Connection connection) {
        Driver driver = connection.chip().driver(connection.settings());
        bytes = connection.chip().datasheet().grids();
        leds = IntStream.range(0, 8 * bytes)
                .mapToObj(index -> new Led(index / 8, index % 8))
                .filter(led -> (driver.usableBits(led.grid()) >> led.bit() & 1) == 1)
                .toList();
        grids = driver.defaultWiring().orElseGet(() -> DefaultWiring.plain(bytes, 1)).grids().stream()
                .sorted()
                .toList();
        boolean twoBytesEach = grids.stream().noneMatch(grid -> grids.contains(grid + 1));
        bits = IntStream.range(0, twoBytesEach ? 16 : 8)
                .filter(bit -> leds.contains(crossing(grids.get(0), bit)))
                .boxed()
                .toList();
    }

    static Led crossing(int grid, int bit) {
        return new Led(grid + bit / 8, bit % 8);
    }
}
