package dev.segwire.sim;

import static dev.segwire.sim.internal.check.ProviderCheck.require;

import dev.segwire.Config;
import dev.segwire.DeviceException;
import dev.segwire.Display;
import dev.segwire.Key;
import dev.segwire.Keypad;
import dev.segwire.Segwire;
import dev.segwire.Setup;
import dev.segwire.sim.internal.check.TransportCheck;
import dev.segwire.sim.internal.time.VirtualScheduler;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Driver;
import dev.segwire.spi.KeyReader;
import dev.segwire.spi.Messages;
import dev.segwire.spi.Transport;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Runs a display through a transport, and looks at the emulated chips behind it. */
final class ArrivalCheck {
    private final Random random = new Random(1640);
    private final FarEnd far;
    private final Connection connection;
    private final Display display;
    private final List<SimulatedChip> chips;

    private ArrivalCheck(FarEnd far, Connection connection, Display display) {
        this.far = far;
        this.connection = connection;
        this.display = display;
        chips = SimulatedChip.allOn(far.board);
    }

    static void run(Transport transport, FarEnd far, Chip chip, Config settings) {
        // In virtual time no refresh runs, which could make up for a lost frame.
        Setup setup = TransportCheck.setup(
                Segwire.of(chip, transport).withScheduler(new VirtualScheduler(far.clock)), transport, chip, settings);
        Connection connection = setup.connection();
        far.board.fit(connection, new Emulators().of(chip, connection.settings()));
        try (Display display = setup.open()) {
            ArrivalCheck check = new ArrivalCheck(far, connection, display);
            check.write();
            check.write();
            chip.keyReader().ifPresent(check::pressKey);
            check.requireNoBreach();
            boolean ignoresAck = settings.get("bus.ack")
                    .filter(value -> Messages.isSameName(value, "ignore"))
                    .isPresent();
            if (chip.datasheet().protocol().acknowledged() && !ignoresAck) {
                check.unplug();
            }
        }
        TransportCheck.run(transport, chip, settings);
    }

    private void write() {
        Driver driver = connection.chip().driver(connection.settings());
        int grids = connection.chip().datasheet().grids();
        int[] wanted = IntStream.range(0, grids * chips.size())
                .map(grid -> random.nextInt(256) & driver.usableBits(grid % grids))
                .toArray();
        display.writeRam(0, wanted);
        requireNoBreach();
        for (int i = 0; i < chips.size(); i++) {
            int[] held = chips.get(i).ram();
            for (int grid = 0; grid < grids; grid++) {
                require(
                        (held[grid] & driver.usableBits(grid)) == wanted[i * grids + grid],
                        "a write of %s did not arrive in grid %d of chip %d, which heard the frames %s"
                                .formatted(
                                        HexFormat.of().toHexDigits(wanted[i * grids + grid], 2),
                                        grid,
                                        i,
                                        chips.get(i).frames()));
            }
            require(chips.get(i).isOn(), "the frame that switches on did not arrive at chip " + i);
        }
    }

    /** The last key of the last chip needs the last lane, and the whole of a reply. */
    private void pressKey(KeyReader reader) {
        Keypad keypad = display.keypad().orElseThrow();
        String key =
                "chip" + chips.size() + " " + reader.keys().get(reader.keys().size() - 1);
        WiredKey wired = WiredKey.of(key, 0, connection);
        wired.set(far.board, true);
        pass(reader.debounce().plus(reader.rescan()).toNanos());
        List<Key> down = keypad.allPressed();
        List<WiredKey> read = down.stream()
                .map(Key::id)
                .map(id -> WiredKey.of(id, 0, connection))
                .toList();
        require(read.equals(List.of(wired)), key + " was held down, and the keys read were " + down);
        wired.set(far.board, false);
    }

    private void unplug() {
        SimulatedChip last = chips.get(chips.size() - 1);
        last.unplug();
        try {
            display.off();
        } catch (DeviceException expected) {
            last.plug();
            pass(connection.chip().datasheet().protocol().powerOnReset().toNanos());
            return;
        }
        throw new AssertionError("a write to a chip that was unplugged threw no DeviceException");
    }

    private void pass(long nanos) {
        far.clock.waitUntil(far.clock.nanos() + nanos);
    }

    private void requireNoBreach() {
        chips.forEach(chip -> ChipCheck.requireNone(chip.breaches(), "what arrived "));
    }
}
