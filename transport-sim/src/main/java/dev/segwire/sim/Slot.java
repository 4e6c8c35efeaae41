package dev.segwire.sim;

import dev.segwire.sim.Emulator.Quirk;
import dev.segwire.sim.internal.config.SimSettings;
import dev.segwire.sim.internal.config.SimSettings.Edge;
import dev.segwire.spi.Connection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What is fitted at one place on a board.
 *
 * @param index the place, from 0
 * @param quirks the emulator's own, as the settings have changed them
 * @param address the I2C address that the board gives the chip, or 0 on another bus
 */
record Slot(int index, Emulator emulator, Set<Quirk> quirks, int address) {
    /** One for each chip of a connection. */
    static List<Slot> of(Connection connection, Emulator emulator) {
        Set<Quirk> quirks = new HashSet<>(emulator.quirks());
        override(quirks, Quirk.ACK_ENDS_ON_RISE, connection.settings().find(SimSettings.ACK_EDGE));
        override(quirks, Quirk.REPLIES_ON_RISE, connection.settings().find(SimSettings.REPLY_EDGE));
        List<Integer> addresses = connection.addresses();
        return IntStream.range(0, connection.chips())
                .mapToObj(i -> new Slot(i, emulator, quirks, addresses.isEmpty() ? 0 : addresses.get(i)))
                .toList();
    }

    /** Discovery makes its emulators anew each time, so only their classes can be compared. */
    boolean isLike(Slot other) {
        return emulator.getClass() == other.emulator.getClass()
                && quirks.equals(other.quirks)
                && address == other.address;
    }

    private static void override(Set<Quirk> quirks, Quirk onRise, Optional<Edge> chosen) {
        if (chosen.equals(Optional.of(Edge.RISE))) {
            quirks.add(onRise);
        } else if (chosen.isPresent()) {
            quirks.remove(onRise);
        }
    }
}
