package dev.segwire.spi;

import dev.segwire.internal.words.Names;
import java.util.Collection;

/** The parts of an error message that hold a person's own text, written as Segwire's own messages write them. */
public final class Messages {
    private Messages() {}

    /** The text in quotes, cut short, with anything that could drive a terminal spelled out. */
    public static String quote(CharSequence text) {
        return Names.quote(text);
    }

    /** A path or a name, whole, with anything that could drive a terminal spelled out. */
    public static String printable(String text) {
        return Names.printable(text);
    }

    /**
     * The remedy for a name that is none of the valid ones: the one that it misspells, if any, and the list if that is
     * short. A name with another number is another thing, and is never offered as the one meant. It may be empty.
     */
    public static String suggest(String wrong, Collection<String> valid) {
        return Names.suggest(wrong, valid);
    }

    /** Whether two names are one to Segwire: letter case, spaces, hyphens and underscores do not count. */
    public static boolean isSameName(String one, String other) {
        return Names.canonicalId(one).equals(Names.canonicalId(other));
    }
}
