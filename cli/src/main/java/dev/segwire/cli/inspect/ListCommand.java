package dev.segwire.cli.inspect;

import dev.segwire.Segwire;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.terminal.Terminal;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Font;
import dev.segwire.spi.Messages;
import dev.segwire.spi.NamedLayout;
import dev.segwire.spi.Provider;
import dev.segwire.spi.Transport;
import java.util.List;

public final class ListCommand extends Command {
    public ListCommand() {
        super(
                "list",
                "List the chips, transports, layouts and fonts.",
                "segwire list",
                "segwire --plugins plugins list");
    }

    @Override
    public Status run(Session session) {
        Segwire segwire = session.sources.segwire();
        print(session.terminal, "Chips", segwire.providers(Chip.class));
        print(session.terminal, "\nTransports", segwire.providers(Transport.class));
        print(session.terminal, "\nLayouts", segwire.providers(NamedLayout.class));
        print(session.terminal, "\nFonts", segwire.providers(Font.class));
        List<String> overrides = session.sources.overrides();
        if (!overrides.isEmpty()) {
            session.terminal.println("\nPlugins");
            overrides.forEach(line -> session.terminal.println("  " + Messages.printable(line)));
        }
        return Status.OK;
    }

    private static void print(Terminal terminal, String heading, List<? extends Provider> providers) {
        terminal.println(heading);
        for (Provider provider : providers) {
            String aliases =
                    provider.aliases().isEmpty() ? "" : " (also " + String.join(", ", provider.aliases()) + ")";
            String bus = provider instanceof Chip chip ? String.format("%-12s", chip.busKind()) : "";
            String line = String.format("  %-20s %s%s%s", provider.id(), bus, provider.description(), aliases);
            terminal.println(Messages.printable(line).stripTrailing());
        }
    }
}
