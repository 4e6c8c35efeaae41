package dev.segwire.cli.show;

import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.Syntax;
import java.util.OptionalInt;

/** The options that say how often something plays. */
final class Passes {
    final Argument times;
    final Argument forever;

    Passes(Syntax syntax) {
        times = syntax.option("--times", "N", "How many passes. Default: 1, or as many as --for allows.");
        forever = syntax.flag("--forever", "Go on until Ctrl-C, through outages too.");
    }

    /** The number of passes, or nothing for no end. */
    OptionalInt count(boolean endlessUnlessTold) {
        forever.excludes(times);
        return forever.isGiven() || (endlessUnlessTold && !times.isGiven())
                ? OptionalInt.empty()
                : OptionalInt.of(times.integer(1, Integer.MAX_VALUE, 1));
    }
}
