package dev.segwire;

/** A listener's registration. Closing the display closes it too. */
public interface Subscription extends AutoCloseable {
    /** Gives the listener what it is still owed. It waits a second for that, and then interrupts the listener. */
    @Override
    void close();
}
