package dev.segwire.internal.config;

import dev.segwire.internal.words.Names;
import java.util.Locale;

/**
 * Keys that share a prefix and end in something that the user chooses, such as {@code key.start}.
 *
 * @param prefix in canonical form, with its final dot
 * @param numbered whether a number must follow, which tells {@code layout.digit.2.a} from {@code layout.digit-order}
 */
public record KeyFamily(String prefix, boolean numbered) {
    public boolean has(Assignment assignment) {
        String key = assignment.canonicalKey();
        return key.length() > prefix.length()
                && key.startsWith(prefix)
                && (!numbered || Character.isDigit(key.charAt(prefix.length())));
    }

    /** What follows the prefix, as written. */
    public String suffix(Assignment member) {
        return member.key().substring(prefix.length());
    }

    /** What follows the prefix, in lower case and safe to print. */
    public String name(Assignment member) {
        return Names.printable(suffix(member).toLowerCase(Locale.ROOT));
    }
}
