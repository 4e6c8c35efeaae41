package dev.segwire.web.internal;

/** A route that writes, in two steps, so that a request that is wrong anywhere changes nothing. */
interface Change {
    /** Reads the value and the options, and returns what carries them out. */
    Runnable read();
}
