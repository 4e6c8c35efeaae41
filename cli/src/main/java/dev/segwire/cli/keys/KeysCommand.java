package dev.segwire.cli.keys;

import dev.segwire.Config;
import dev.segwire.Display;
import dev.segwire.KeyEvent;
import dev.segwire.Keypad;
import dev.segwire.ScrollStyle;
import dev.segwire.Setup;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.UsageException;
import dev.segwire.cli.terminal.Terminal;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Messages;
import java.util.function.BooleanSupplier;

public final class KeysCommand extends Command {
    private final Argument count = syntax.option("--count", "N", "End after N events.");
    private final Argument all = syntax.flag("--all", "Also print long-press, repeat and double-click.");
    private final Argument scroll = syntax.option("--scroll", "TEXT", "Scroll text meanwhile.");
    private volatile long left;

    public KeysCommand() {
        super(
                "keys",
                "Print key events, one a line. On the simulator, the keyboard presses the keys.",
                "segwire keys --all",
                "segwire -c display.properties keys --count 2",
                "echo 'tap s1' | segwire -s chip=tm1638 -s layout=led-and-key keys");
    }

    @Override
    public Status run(Session session) {
        left = count.isGiven() ? count.integer(1, Integer.MAX_VALUE, 1) : Long.MAX_VALUE;
        Setup setup = setup(session);
        Display display = session.open(setup);
        Keypad keypad = display.keypad().orElseThrow();
        if (!scroll.isGiven() || !session.terminal.isLive()) {
            session.hideScreen();
        }
        session.followScreen();
        Keypad.Subscription subscription = keypad.listen(event -> print(event, session.terminal));
        if (scroll.isGiven()) {
            try {
                display.scroll(scroll.text(), ScrollStyle.DEFAULT.forever());
            } catch (IllegalArgumentException noDigits) {
                throw new UsageException(noDigits);
            }
        }
        BooleanSupplier wanted = () -> left > 0 && session.isWatched();
        Status status = Status.OK;
        if (session.simulator().isPresent()) {
            status = new Keyboard(session, keypad).play(new Keymap(setup, keypad), wanted);
        } else {
            while (wanted.getAsBoolean()) {
                session.host.sleep(Session.TICK.multipliedBy(5));
            }
        }
        subscription.close();
        return status;
    }

    private static Setup setup(Session session) {
        Config config = session.sources.given();
        if (config.get("chip").isEmpty() && session.sources.isSimulated(config)) {
            session.terminal.note("No chip is named and a TM1640 has no keys, so this is a TM1650.");
            config = config.with("chip", "tm1650");
        }
        Setup setup = session.check(config);
        Chip chip = setup.connection().chip();
        if (chip.keyReader().isEmpty()) {
            throw new UsageException(
                    "The " + chip.id() + " scans no keys. Name a chip that does, as with -s chip=tm1650.");
        }
        return setup;
    }

    private synchronized void print(KeyEvent event, Terminal terminal) {
        boolean basic = event.type() == KeyEvent.Type.PRESS || event.type() == KeyEvent.Type.RELEASE;
        if (left > 0 && (basic || all.isGiven())) {
            terminal.println(Messages.printable(event.toString()));
            left--;
        }
    }
}
