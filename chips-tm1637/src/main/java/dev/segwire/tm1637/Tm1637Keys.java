package dev.segwire.tm1637;

import dev.segwire.spi.Frames;
import dev.segwire.spi.KeyReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The key byte, which names one key and says nothing of a release. Its bits are inverted: from bit 0, three for the SG
 * line less one, then K1 and K2. The datasheet prints them in that order, so its 1110_1111 is F7.
 */
final class Tm1637Keys implements KeyReader {
    private static final byte NO_KEY = (byte) 0xFF;

    private final List<String> keys = new ArrayList<>();
    private final Map<Byte, Set<String>> byCode = new HashMap<>(Map.of(NO_KEY, Set.of()));

    Tm1637Keys(int keyLines, int segments) {
        for (int k = 1; k <= keyLines; k++) {
            for (int sg = 1; sg <= segments; sg++) {
                String id = "K" + k + " SG" + sg;
                keys.add(id);
                byCode.put((byte) ~((k << 3) | (sg - 1)), Set.of(id));
            }
        }
    }

    @Override
    public List<String> keys() {
        return List.copyOf(keys);
    }

    @Override
    public int command() {
        return 0x42;
    }

    /** All ones is "no key" here. A chip that is unplugged shows by its missing ACK. */
    @Override
    public Optional<Set<String>> down(byte[] reply) {
        return Optional.ofNullable(byCode.get(reply[0]));
    }

    /** A held key is reported to read as no key the second time, unless another command comes between. */
    @Override
    public void prepare(Frames out) {
        out.frame(Tm1637Driver.WRITE);
    }

    /** The datasheet gives no scan time. This is over two scans of the TM1628, whose oscillator is much the same. */
    @Override
    public Duration debounce() {
        return Duration.ofMillis(20);
    }

    /** "The clock frequency should be less than 250K." */
    @Override
    public int maxHertz() {
        return 240_000;
    }
}
