package dev.segwire.gpio;

import dev.segwire.gpio.sys.Memory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A {@code /dev/gpiochipN}, after {@code linux/gpio.h}. */
final class FakeController implements FakeKernel.File {
    static final long OUTPUT = 0x8;
    static final long OPEN_DRAIN = 0x40;
    static final long PULL_UP = 0x100;

    final Map<Integer, String> holders = new HashMap<>();
    final List<Request> requests = new ArrayList<>();
    final List<Write> writes = new ArrayList<>();
    /** Every call on requested lines, such as {@code set 1} or {@code get 6}, with its mask. */
    final List<String> calls = new ArrayList<>();

    /** Pins that the pin controller refuses, though it calls them unused. */
    final Set<Integer> muxed = new HashSet<>();

    /** Runs as a request comes in. */
    Runnable beforeRequest = () -> {};

    boolean knowsVersion2 = true;
    long refusedFlags;
    long levels;
    int valuesError;

    private final FakeKernel kernel;
    private final String label;
    private final List<String> names;

    FakeController(FakeKernel kernel, String label, List<String> names) {
        this.kernel = kernel;
        this.label = label;
        this.names = names;
    }

    @Override
    public int ioctl(int request, Memory argument) {
        ByteBuffer bytes = argument.bytes();
        if (request == 0x8044B401) {
            FakeKernel.putString(bytes, 32, label);
            bytes.putInt(64, names.size());
            return 0;
        }
        if (request == 0xC100B405 && knowsVersion2) {
            int offset = bytes.getInt(64);
            FakeKernel.putString(bytes, 0, names.get(offset));
            FakeKernel.putString(bytes, 32, holders.getOrDefault(offset, ""));
            bytes.putLong(72, holders.containsKey(offset) ? 0x5 : 0x4);
            return 0;
        }
        return request == 0xC250B407 && knowsVersion2 ? request(argument) : -FakeKernel.EINVAL;
    }

    private int request(Memory argument) {
        ByteBuffer bytes = argument.bytes();
        beforeRequest.run();
        List<Integer> offsets = new ArrayList<>();
        List<Long> flags = new ArrayList<>();
        List<Long> initial = new ArrayList<>();
        for (int line = 0; line < bytes.getInt(560); line++) {
            offsets.add(bytes.getInt(4 * line));
            flags.add(attribute(bytes, 1, line, bytes.getLong(288)));
            initial.add((attribute(bytes, 2, line, 0) >> line) & 1);
        }
        if (offsets.stream().anyMatch(holders::containsKey)) {
            return -FakeKernel.EBUSY;
        }
        if (offsets.stream().anyMatch(muxed::contains) || flags.stream().anyMatch(each -> (each & refusedFlags) != 0)) {
            return -FakeKernel.EINVAL;
        }
        requests.add(new Request(offsets, flags, initial));
        offsets.forEach(offset -> holders.put(offset, argument.string(256, 32)));
        bytes.putInt(588, kernel.install(new Lines(offsets)));
        return 0;
    }

    private static long attribute(ByteBuffer bytes, int id, int line, long otherwise) {
        for (int i = 0; i < bytes.getInt(296); i++) {
            int at = 320 + 24 * i;
            if (bytes.getInt(at) == id && ((bytes.getLong(at + 16) >> line) & 1) == 1) {
                return bytes.getLong(at + 8);
            }
        }
        return otherwise;
    }

    record Request(List<Integer> offsets, List<Long> flags, List<Long> initial) {}

    record Write(long mask, long bits) {}

    private final class Lines implements FakeKernel.File {
        private final List<Integer> offsets;

        Lines(List<Integer> offsets) {
            this.offsets = offsets;
        }

        @Override
        public int ioctl(int request, Memory argument) {
            ByteBuffer bytes = argument.bytes();
            long mask = bytes.getLong(8);
            calls.add((request == 0xC010B40F ? "set " : "get ") + mask);
            switch (request) {
                case 0xC010B40F -> writes.add(new Write(mask, bytes.getLong(0) & mask));
                case 0xC010B40E -> bytes.putLong(0, levels & mask);
                default -> throw new AssertionError("ioctl " + Integer.toHexString(request));
            }
            return -valuesError;
        }

        @Override
        public void close() {
            offsets.forEach(holders::remove);
        }
    }
}
