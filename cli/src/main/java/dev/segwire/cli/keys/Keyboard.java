package dev.segwire.cli.keys;

import dev.segwire.Key;
import dev.segwire.Keypad;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Typed;
import dev.segwire.cli.syntax.UsageException;
import dev.segwire.cli.terminal.InputLines;
import dev.segwire.sim.SimulatedChip;
import dev.segwire.spi.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Presses the simulated chip's keys as standard input says. */
public final class Keyboard {
    /** The keyboard's columns, from the left. Each stands for one KI line, and its rows for DIG1 to DIG4. */
    private static final String KEYS = "1qaz2wsx3edc4rfv5tgb6yhn7ujm8ik,";

    private static final int CONTROL_D = 4;

    /** Longer than any chip's debounce. A key that another hides is never seen, and is waited for no longer. */
    private static final int MOST_TICKS = 25;

    private final Session session;
    private final Keypad keypad;
    private final SimulatedChip chip;
    private Key last;
    private boolean holding;

    public Keyboard(Session session, Keypad keypad) {
        this.session = session;
        this.keypad = keypad;
        chip = session.simulator().orElseThrow().chip();
        last = keypad.keys().get(0);
    }

    /** Plays input until it ends or no more events are wanted. */
    Status play(BooleanSupplier wanted) {
        if (session.host.inIsTerminal()) {
            playKeys(wanted);
            return Status.OK;
        }
        InputLines input = session.input();
        for (String line = input.next(); line != null; line = wanted.getAsBoolean() ? input.next() : null) {
            try {
                playLine(line);
            } catch (IllegalArgumentException e) {
                input.refuse(String.valueOf(e.getMessage()));
            }
        }
        return Status.after(input);
    }

    /** Presses a key and lets it go, each for as long as the chip takes to notice. */
    public void tap(Key key) {
        move(key, true);
        move(key, false);
    }

    private void playKeys(BooleanSupplier wanted) {
        session.atClose(session.host.readSingleKeys());
        session.terminal.prompt("""
                KI    1 2 3 4 5 6 7 1+2
                DIG1  1 2 3 4 5 6 7 8     Type a key to tap it.
                DIG2  q w e r t y u i     Space holds the last key down, or lets it go.
                DIG3  a s d f g h j k     Ctrl-C or Ctrl-D ends.
                DIG4  z x c v b n m ,
                """);
        try {
            InputStream in = session.host.in();
            while (wanted.getAsBoolean()) {
                // A held key makes events with nothing typed, so a read must not block then.
                if (holding && in.available() == 0) {
                    session.host.sleep(Session.TICK);
                    continue;
                }
                int typed = in.read();
                if (typed < 0 || typed == CONTROL_D) {
                    return;
                }
                type(typed);
            }
        } catch (IOException e) {
            throw UsageException.unreadable("Standard input", e);
        }
    }

    private void playLine(String line) {
        List<String> words = Typed.words(line);
        if (words.size() < 2) {
            if (!line.strip().chars().allMatch(typed -> keyAt(typed).isPresent())) {
                throw new IllegalArgumentException("Write a line such as: tap KI3 DIG2.");
            }
            line.strip().chars().forEach(this::type);
            return;
        }
        String object = String.join(" ", words.subList(1, words.size()));
        switch (words.get(0)) {
            case "press" -> move(named(object), true);
            case "release" -> move(named(object), false);
            case "tap" -> tap(named(object));
            case "wait" -> session.host.sleep(Typed.duration(object));
            default -> throw new IllegalArgumentException("Start it with press, release, tap or wait.");
        }
    }

    private void type(int typed) {
        Optional<Key> key = keyAt(typed);
        if (typed == ' ' || (holding && key.isPresent())) {
            holding = !holding;
            move(last, holding);
        }
        if (key.isPresent()) {
            last = key.get();
            tap(last);
        }
    }

    private Optional<Key> keyAt(int typed) {
        int index = KEYS.indexOf(Character.toLowerCase(typed));
        return index < 0 ? Optional.empty() : keypad.keys().stream().skip(index).findFirst();
    }

    private Key named(String name) {
        return keypad.keys().stream()
                .filter(key -> Messages.isSameName(name, key.id()) || Messages.isSameName(name, key.name()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no key " + Messages.quote(name) + ". "
                        + Messages.suggest(
                                name, keypad.keys().stream().map(Key::name).toList())));
    }

    private void move(Key key, boolean down) {
        if (down) {
            chip.press(key.id());
        } else {
            chip.release(key.id());
        }
        for (int tick = 0; tick < MOST_TICKS && keypad.pressed().equals(Optional.of(key)) != down; tick++) {
            session.host.sleep(Session.TICK);
        }
        // The event is printed on the listener's thread.
        session.host.sleep(Session.TICK);
    }
}
