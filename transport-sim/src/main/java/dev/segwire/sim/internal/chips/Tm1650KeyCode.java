package dev.segwire.sim.internal.chips;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The TM1650's 7 × 4 keys and the byte that reports them. A key's bit is 4 × (KI − 1) + DIG − 1, so a lower bit is a
 * lower code.
 */
final class Tm1650KeyCode {
    private static final int KI1_TO_KI4 = 0xFFFF;
    private static final int PRESSED = 0b0100_0000;

    final KeyMatrix matrix;
    private int code = 0b00_101_110;

    Tm1650KeyCode(long debounceNanos) {
        Map<String, Long> keys = new LinkedHashMap<>();
        for (int key = 0; key < 28; key++) {
            keys.put("KI" + (key / 4 + 1) + " DIG" + (key % 4 + 1), 1L << key);
        }
        for (int dig = 0; dig < 4; dig++) {
            keys.put("KI1+KI2 DIG" + (dig + 1), 0b1_0001L << dig);
        }
        matrix = new KeyMatrix(keys, debounceNanos, down -> code = down == 0 ? code & ~PRESSED : winner(down));
        matrix.scan(false, 0);
    }

    /** Whether a key that ends sleep is down. */
    boolean wakes() {
        return (matrix.held() & KI1_TO_KI4) != 0;
    }

    int code(long now) {
        matrix.settle(now);
        return code;
    }

    /** KI1 and KI2 on one DIG beat all else, as row 7. Otherwise the lowest code wins. */
    private static int winner(long down) {
        long pairs = down & (down >> 4) & 0b1111;
        int key = Long.numberOfTrailingZeros(pairs == 0 ? down : pairs << 28);
        return PRESSED | (key / 4) << 3 | 0b100 | key % 4;
    }
}
