package dev.segwire.tm1638;

import dev.segwire.spi.NamedLayout;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The modules that are sold with a TM1638. Their LEDs and keys are numbered as the boards print them. */
final class Tm1638Layouts {
    /** S1 to S4 are on the odd KS lines, and S5 to S8 on the even ones. */
    private static final String ROW_OF_KEYS = eight(n -> "key.s" + n + " = K3 KS" + (n <= 4 ? 2 * n - 1 : 2 * n - 8));

    static final List<NamedLayout> ALL = List.of(
            NamedLayout.of(
                    "led-and-key",
                    "# The LED&KEY module: 8 digits, indicators led1 to led8 and keys s1 to s8.\n"
                            + ledsAboveDigits("led", 0)
                            + ROW_OF_KEYS),
            NamedLayout.of(
                    "jy-lkm1638",
                    "# The JY-LKM1638: 8 digits, indicators red1 to red8 and green1 to green8, and keys s1 to s8.\n"
                            + ledsAboveDigits("red", 0)
                            + ledsAboveDigits("green", 1)
                            + ROW_OF_KEYS),
            NamedLayout.of(
                    "qyf-tm1638",
                    """
                    # The QYF-TM1638: 8 common-anode digits and keys s1 to s16.
                    wiring = common-anode
                    digit-order = 7-0
                    """ + eight(n -> "key.s" + n + " = K1 KS" + n) + eight(n -> "key.s" + (8 + n) + " = K2 KS" + n)));

    private Tm1638Layouts() {}

    /** Each LED is SEG9 or SEG10 of its digit, and so in the digit's second byte. */
    private static String ledsAboveDigits(String name, int bit) {
        return eight(n -> "indicator." + name + n + " = " + (2 * n - 1) + ":" + bit);
    }

    private static String eight(IntFunction<String> line) {
        return IntStream.rangeClosed(1, 8).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
