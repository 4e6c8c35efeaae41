package dev.segwire.internal.wire;

import dev.segwire.spi.Bus;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Frames;
import java.util.List;

/** Makes chips that share one lane look as if each had its own, so that the link and the transports see one kind. */
public abstract class SharedLane implements LongReplyBus {
    final Bus lane;
    private final List<Frames> merged = List.of(new Frames());

    private SharedLane(Bus lane) {
        this.lane = lane;
    }

    /** A transport's bus as one that has a lane for each chip. */
    public static Bus perChip(Connection connection, Bus bus) {
        return switch (connection.chip().busKind()) {
            case TWO_WIRE, THREE_WIRE -> bus;
            case I2C -> new Addressed(bus, connection.addresses());
            case SHIFT_CHAIN -> new Chained(bus);
        };
    }

    abstract void merge(List<Frames> chips, Frames out);

    @Override
    public final void write(List<Frames> chips) {
        Frames out = cleared();
        merge(chips, out);
        flush();
    }

    @Override
    public void read(int chip, int command, byte[] reply) {
        lane.read(0, command, reply);
    }

    @Override
    public final void close() {
        lane.close();
    }

    @Override
    public final String toString() {
        return lane.toString();
    }

    final Frames cleared() {
        merged.get(0).clear();
        return merged.get(0);
    }

    final void flush() {
        lane.write(merged);
    }

    /** The address goes before each frame, with the read flag below it. */
    private static final class Addressed extends SharedLane {
        private final List<Integer> addresses;

        Addressed(Bus lane, List<Integer> addresses) {
            super(lane);
            this.addresses = addresses;
        }

        @Override
        void merge(List<Frames> chips, Frames out) {
            for (int chip = 0; chip < chips.size(); chip++) {
                Frames frames = chips.get(chip);
                for (int frame = 0; frame < frames.count(); frame++) {
                    out.frame(addresses.get(chip) << 1);
                    for (int i = 0; i < frames.length(frame); i++) {
                        out.add(frames.get(frame, i));
                    }
                }
            }
        }

        @Override
        public void read(int chip, int command, byte[] reply) {
            int address = addresses.get(chip) << 1;
            cleared().frame(address).add(command);
            flush();
            lane.read(0, address | 1, reply);
        }
    }

    /** Each latch takes one word from every chip that has one left, and zeros for the others. */
    private static final class Chained extends SharedLane {
        Chained(Bus lane) {
            super(lane);
        }

        @Override
        void merge(List<Frames> chips, Frames out) {
            Frames busiest = chips.get(0);
            for (int chip = 1; chip < chips.size(); chip++) {
                busiest = chips.get(chip).count() > busiest.count() ? chips.get(chip) : busiest;
            }
            for (int word = 0; word < busiest.count(); word++) {
                int length = busiest.length(word);
                for (int i = 0; i < chips.size() * length; i++) {
                    Frames frames = chips.get(chips.size() - 1 - i / length);
                    int value = word < frames.count() ? frames.get(word, i % length) : 0;
                    if (i == 0) {
                        out.frame(value);
                    } else {
                        out.add(value);
                    }
                }
            }
        }
    }
}
