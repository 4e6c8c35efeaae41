package dev.segwire.cli.keys;

import dev.segwire.Key;
import dev.segwire.Keypad;
import dev.segwire.Setup;
import dev.segwire.spi.Messages;
import java.util.List;
import java.util.Optional;

/** Which character of the keyboard stands for which key. */
final class Keymap {
    /** For keys in the chip's order. On a TM1650 this makes a column a KI line, and a row a DIG line. */
    private static final String COLUMNS = "1qaz2wsx3edc4rfv5tgb6yhn7ujm8ik,9ol.0p;/";

    /** For the keys that a layout names, in its order. */
    private static final String ROWS = "12345678qwertyuiasdfghjkzxcvbnm,90opl;./";

    private static final int IN_A_LINE = 4;

    private final String characters;
    private final List<Key> keys;

    Keymap(Setup setup, Keypad keypad) {
        boolean printed = setup.entries().stream().anyMatch(entry -> entry.key().startsWith("layout.key."));
        characters = printed ? ROWS : COLUMNS;
        List<Key> all = printed
                ? setup.connection().keys().stream()
                        .filter(key -> !key.name().equals(key.id()))
                        .toList()
                : keypad.keys();
        keys = all.subList(0, Math.min(all.size(), characters.length()));
    }

    Optional<Key> key(int typed) {
        int index = characters.indexOf(Character.toLowerCase(typed));
        return index < 0 || index >= keys.size() ? Optional.empty() : Optional.of(keys.get(index));
    }

    String legend() {
        StringBuilder legend = new StringBuilder();
        for (int i = 0; i < keys.size(); i++) {
            String entry = "[" + characters.charAt(i) + "] "
                    + Messages.printable(keys.get(i).name());
            boolean last = i % IN_A_LINE == IN_A_LINE - 1 || i == keys.size() - 1;
            legend.append(last ? entry + "\n" : String.format("%-19s ", entry));
        }
        return legend.toString();
    }
}
