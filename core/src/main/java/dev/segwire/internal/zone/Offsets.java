package dev.segwire.internal.zone;

import java.time.Instant;
import java.time.ZoneOffset;

/** A time zone. Java's own type takes no rules but those that it has a name for. */
interface Offsets {
    ZoneOffset at(Instant instant);
}
