package dev.segwire.sim.internal.check;

import dev.segwire.spi.Bus;
import dev.segwire.spi.BusKind;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Frames;
import dev.segwire.spi.KeyReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Speaks to the first chip on a transport's bus, with none of a display's retries to hide a fault. */
public record FirstChip(Bus bus, Connection connection) {
    public void write(Frames frames) {
        write(frames, 0, frames.count());
    }

    /** Sends the frames from {@code first} up to {@code end}. In a shift chain every chip gets them. */
    public void write(Frames frames, int first, int end) {
        int copies = connection.chip().busKind() == BusKind.SHIFT_CHAIN ? connection.chips() : 1;
        Frames lane = new Frames();
        for (int frame = first; frame < end; frame++) {
            int length = frames.length(frame);
            lane.frame(isAddressed() ? addressByte() : frames.get(frame, 0));
            for (int index = isAddressed() ? 0 : 1; index < copies * length; index++) {
                lane.add(frames.get(frame, index % length));
            }
        }
        List<Frames> lanes = new ArrayList<>(Collections.nCopies(connection.lanes(), new Frames()));
        lanes.set(0, lane);
        bus.write(lanes);
    }

    public byte[] read(KeyReader reader) {
        byte[] reply = new byte[reader.replyBytes()];
        bus.read(0, prepare(reader), reply);
        return reply;
    }

    /** Sends all that comes before a read of the keys, and returns the command to read with. */
    int prepare(KeyReader reader) {
        Frames before = new Frames();
        reader.prepare(before);
        if (isAddressed()) {
            before.frame(reader.command());
        }
        if (before.count() > 0) {
            write(before);
        }
        return isAddressed() ? addressByte() | 1 : reader.command();
    }

    private boolean isAddressed() {
        return connection.chip().busKind() == BusKind.I2C;
    }

    private int addressByte() {
        return connection.addresses().get(0) << 1;
    }
}
