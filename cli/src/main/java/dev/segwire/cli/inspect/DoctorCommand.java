package dev.segwire.cli.inspect;

import dev.segwire.ConfigException;
import dev.segwire.DeviceException;
import dev.segwire.Setup;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.session.Version;
import dev.segwire.cli.terminal.Host;
import dev.segwire.cli.terminal.Terminal;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Datasheet;
import dev.segwire.spi.KeyScanner;
import dev.segwire.spi.Messages;
import dev.segwire.spi.Transport;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

public final class DoctorCommand extends Command {
    private static final Duration RETRY = Duration.ofMillis(10);

    public DoctorCommand() {
        super(
                "doctor",
                "Report on the board, the settings and the chip, leaving the picture alone.",
                "segwire doctor",
                "segwire -c display.properties doctor");
    }

    @Override
    public Status run(Session session) {
        Terminal out = session.terminal;
        section(
                out,
                "System",
                List.of(
                        Version.line() + " on Java " + Runtime.version(),
                        System.getProperty("os.name") + " " + System.getProperty("os.version") + " on "
                                + System.getProperty("os.arch") + ", as the user " + System.getProperty("user.name")));
        // The board comes before the settings, so that wrong settings still leave the names to mend them with.
        for (Transport transport : session.sources.segwire().providers(Transport.class)) {
            section(out, "Transport " + transport.id(), transport.survey());
        }
        Setup setup;
        try {
            setup = session.check(session.sources.given());
        } catch (ConfigException e) {
            section(out, "Wrong settings", e.problems());
            return Status.BAD_USAGE;
        }
        section(
                out,
                "Settings",
                setup.entries().stream()
                        .map(entry -> String.format("%-32s %s", entry.key() + "=" + entry.value(), entry.origin()))
                        .toList());
        Chip chip = setup.connection().chip();
        section(out, "Chip " + chip.id(), facts(chip));
        try (Bus bus = setup.transport().open(setup.connection())) {
            String simulated = session.simulator().isPresent() ? " This is the simulator, not a board." : "";
            section(out, "Probe", List.of(probe(session.host, bus, chip) + simulated));
            return Status.OK;
        } catch (DeviceException e) {
            section(out, "Probe failed", List.of(String.valueOf(e.getMessage())));
            return Status.DEVICE_FAILURE;
        }
    }

    private static List<String> facts(Chip chip) {
        Datasheet.Supply supply = chip.datasheet().supply();
        List<String> facts = new ArrayList<>();
        facts.add("Supply: " + supply.minVolts() + " to " + supply.maxVolts() + " V.");
        if (!supply.warning().isEmpty()) {
            facts.add("Warning: " + supply.warning());
        }
        facts.addAll(chip.datasheet().notes());
        return facts;
    }

    /** A key read is the one frame that changes nothing in the picture. */
    private static String probe(Host host, Bus bus, Chip chip) {
        KeyScanner keys = chip.keyScanner().orElse(null);
        if (keys == null) {
            return "The wires are free. The " + chip.id()
                    + " cannot be read, so only its LEDs can tell that it is there.";
        }
        int code = read(host, bus, keys, chip.datasheet().protocol().powerOnReset());
        String answer = "The " + chip.id() + " answers, with the key code "
                + HexFormat.of().toHexDigits((byte) code);
        return answer
                + keys.decode(code)
                        .map(reading -> reading.pressed() ? ": " + reading.key() + " is down." : ": no key is down.")
                        .orElse(", which its datasheet does not list. Check the chip's marking, or lower bus.speed.");
    }

    private static int read(Host host, Bus bus, KeyScanner keys, Duration powerOnReset) {
        for (Duration waited = Duration.ZERO; ; waited = waited.plus(RETRY)) {
            try {
                return bus.read(0, keys.command());
            } catch (DeviceException e) {
                if (e.reason() != DeviceException.Reason.NO_ACK || waited.compareTo(powerOnReset) > 0) {
                    throw e;
                }
                host.sleep(RETRY);
            }
        }
    }

    private static void section(Terminal out, String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            out.println(Messages.printable(heading));
            lines.forEach(line -> out.println("  " + Messages.printable(line)));
        }
    }
}
