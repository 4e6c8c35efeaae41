package dev.segwire;

/** What a display's chips were meant to hold at one moment, blinking and all. In an outage they may not. Immutable. */
public interface Snapshot {
    /** How many chips there are. */
    int chips();

    /** The RAM of a chip, counting from 0: bytes from 0 to 255, in address order. */
    int[] ram(int chip);

    /** Whether an LED shines. None does while the display is off or asleep. */
    boolean isLit(Led led);

    /** The brightness, 1 to 8, or 0 while the display is off or asleep. */
    int brightness();
}
