package dev.segwire;

import java.util.List;

/**
 * Which of a display's chips are out. A chip that never answers, such as a TM1640, is out only if its wires fail.
 *
 * @param outages one for each chip that is out, in the order of the chain
 */
public record Health(List<Outage> outages) {
    /** Copies the list. */
    public Health {
        outages = List.copyOf(outages);
    }

    /** Whether no chip is out. */
    public boolean isOk() {
        return outages.isEmpty();
    }

    /** {@code ok}, or the first outage's cause and remedy. */
    @Override
    public String toString() {
        return isOk() ? "ok" : String.valueOf(outages.get(0).cause().getMessage());
    }

    /**
     * One chip that cannot be reached.
     *
     * @param chip its place in the chain, from 0
     * @param cause why not
     */
    public record Outage(int chip, DeviceException cause) {}
}
