package dev.segwire.internal.wire;

import dev.segwire.spi.Frames;
import dev.segwire.spi.Protocol;

/** One data line's place in its frames, a clock at a time. */
final class Lane {
    static final byte[] NO_REPLY = {};
    private static final int ACK_CLOCK = 8;

    private final Protocol.BitOrder order;
    private final int clocksPerByte;
    private final boolean checksAck;

    private Frames frames = new Frames();
    private byte[] reply = NO_REPLY;
    private int frame;
    private int sent;
    private int length;
    private int index;
    private int clock;
    /** The current byte, first bit lowest, with the level of the ninth clock above it. */
    private int bits;

    private int heardBits;
    private boolean refused;

    Lane(Dialect dialect) {
        order = dialect.protocol().bitOrder();
        clocksPerByte = dialect.protocol().acknowledged() ? 9 : 8;
        checksAck = dialect.checksAck();
    }

    /** Takes new frames. After each, the chip sends as many bytes as fill {@code reply}. */
    void load(Frames next, byte[] reply) {
        this.frames = next;
        this.reply = reply;
        frame = -1;
        refused = false;
    }

    /** Moves to the next frame, if there is one to send. */
    boolean nextFrame() {
        if (refused || frame + 1 >= frames.count()) {
            return false;
        }
        sent = frames.length(++frame);
        length = sent + reply.length;
        startByte(0);
        return true;
    }

    /** Whether the coming clock is the extra one, with data low, that sets up END. */
    boolean isEnding() {
        return index == length;
    }

    /** The level to put on the data line for the coming clock. */
    int level() {
        return (bits >> clock) & 1;
    }

    boolean endsByte() {
        return clock == 7;
    }

    /** Whether the chip must hold the line low for the coming clock. */
    boolean awaitsAck() {
        return clock == ACK_CLOCK && index < sent && checksAck;
    }

    /** Whether the coming clock carries a bit of the reply. */
    boolean awaitsBit() {
        return index >= sent && index < length && clock < ACK_CLOCK;
    }

    /** Moves past a clock, given the level that the line had if this lane awaited one. */
    void advance(int heard) {
        if (heard == 1 && awaitsAck()) {
            refused = true;
            startByte(length);
            return;
        }
        if (awaitsBit()) {
            heardBits |= heard << clock;
            reply[index - sent] = (byte) Dialect.firstBitLowest(heardBits, order);
        }
        if (++clock == clocksPerByte) {
            startByte(index + 1);
        }
    }

    boolean wasRefused() {
        return refused;
    }

    /** The first byte of the frame last started. */
    int command() {
        return frames.get(frame, 0);
    }

    private void startByte(int next) {
        index = next;
        clock = 0;
        heardBits = 0;
        if (index < sent) {
            bits = 1 << ACK_CLOCK | Dialect.firstBitLowest(frames.get(frame, index), order);
        } else if (index < length) {
            // Ones leave the line to the chip. As on I2C, the host's ACK asks for a further byte.
            bits = index + 1 == length ? 0x1FF : 0xFF;
        } else {
            bits = 0;
        }
    }
}
