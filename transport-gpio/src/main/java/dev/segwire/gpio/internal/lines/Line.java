package dev.segwire.gpio.internal.lines;

import dev.segwire.spi.Messages;

/**
 * A GPIO line, as it was when its controller was read.
 *
 * @param name empty if it has none
 * @param consumer what its holder calls itself, which may be nothing
 */
record Line(int offset, String name, boolean used, String consumer) {
    /** The kernel marks a line as used, with no consumer, when a strict pin controller has given it away. */
    String holder() {
        return consumer.isEmpty() ? "the kernel, for another function such as I2C or a UART" : Messages.quote(consumer);
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "line " + offset : Messages.printable(name);
    }
}
