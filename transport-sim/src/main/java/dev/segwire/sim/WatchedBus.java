package dev.segwire.sim;

import dev.segwire.sim.internal.time.WireClock;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Frames;
import java.util.List;

/** Keeps the clock and a board's watchers in step with the engine's transfers. */
record WatchedBus(Bus engine, WireClock clock, Board board) implements Bus {
    @Override
    public void write(List<Frames> lanes) {
        clock.catchUp();
        try {
            engine.write(lanes);
        } finally {
            board.announce();
        }
    }

    @Override
    public int read(int lane, int command) {
        clock.catchUp();
        return engine.read(lane, command);
    }

    @Override
    public void read(int lane, int command, byte[] reply) {
        clock.catchUp();
        engine.read(lane, command, reply);
    }

    @Override
    public void close() {
        engine.close();
    }

    @Override
    public String toString() {
        return engine.toString();
    }
}
