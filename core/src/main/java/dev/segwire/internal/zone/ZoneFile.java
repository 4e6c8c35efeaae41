package dev.segwire.internal.zone;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A zone file in the TZif format of RFC 8536: a list of changes, and a rule for the time after the last. */
final class ZoneFile implements Offsets {
    private static final int MAGIC = 0x545A6966;
    private static final int HEADER = 44;

    /** A local time type is an offset of four bytes, a summer flag and the place of its name. */
    private static final int TYPE = 6;

    private final NavigableMap<Long, Offsets> changes = new TreeMap<>();

    /** Throws a runtime exception if the content is no whole zone file. */
    ZoneFile(byte[] content) {
        ByteBuffer file = ByteBuffer.wrap(content);
        if (file.getInt(0) != MAGIC) {
            throw new IllegalArgumentException("That is no zone file");
        }
        if (file.get(4) == 0) {
            readChanges(file, Integer.BYTES);
            return;
        }
        // From version 2 on, the block with times of 32 bits is followed by one with 64, and then by the rule's line.
        ByteBuffer wide = file.position(length(file, Integer.BYTES)).slice();
        readChanges(wide, Long.BYTES);
        String footer = StandardCharsets.US_ASCII
                .decode(wide.position(length(wide, Long.BYTES)))
                .toString();
        String rule = footer.substring(1, footer.indexOf('\n', 1));
        if (!rule.isEmpty()) {
            changes.put(changes.lastKey(), PosixRule.parse(rule));
        }
    }

    @Override
    public ZoneOffset at(Instant instant) {
        return changes.floorEntry(instant.getEpochSecond()).getValue().at(instant);
    }

    private void readChanges(ByteBuffer block, int timeBytes) {
        int count = block.getInt(32);
        int indices = HEADER + count * timeBytes;
        int types = indices + count;
        changes.put(Long.MIN_VALUE, fixed(block.getInt(types)));
        for (int i = 0; i < count; i++) {
            int at = HEADER + i * timeBytes;
            long time = timeBytes == Long.BYTES ? block.getLong(at) : block.getInt(at);
            changes.put(time, fixed(block.getInt(types + TYPE * (block.get(indices + i) & 0xFF))));
        }
    }

    /** The header counts two kinds of flag, leap seconds, changes, types and the characters of their names. */
    private static int length(ByteBuffer block, int timeBytes) {
        return HEADER
                + block.getInt(20)
                + block.getInt(24)
                + block.getInt(28) * (timeBytes + 4)
                + block.getInt(32) * (timeBytes + 1)
                + block.getInt(36) * TYPE
                + block.getInt(40);
    }

    private static Offsets fixed(int seconds) {
        ZoneOffset offset = ZoneOffset.ofTotalSeconds(seconds);
        return instant -> offset;
    }
}
