package dev.segwire.gpio.internal.lines;

/**
 * Whether each write is followed by a read. Behind PCIe a write returns before its edge, and queued edges then come
 * faster than any chip can follow. A read cannot overtake them, and the kernel asks the controller even for an output.
 */
public enum Flush {
    AUTO,
    ON,
    OFF;

    boolean appliesTo(Controller controller) {
        return this == ON || (this == AUTO && controller.label().equals(PiHeader.RP1));
    }
}
