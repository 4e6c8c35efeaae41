package dev.segwire.sim;

import dev.segwire.sim.internal.time.WireClock;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Connection;
import dev.segwire.spi.StrobedPins;

/** A board whose pins are moved in real time, by a transport that is not the simulator. */
final class FarEnd implements SimulatedWires, StrobedPins {
    final WireClock clock = new WireClock(true);
    final Board board = new Board(clock);

    private final StrobedPins lines = board.pins();

    @Override
    public StrobedPins pins() {
        return this;
    }

    @Override
    public Bus bus() {
        Connection connection = board.connection();
        return connection.bitBang(Board.DEVICE, this, clock);
    }

    @Override
    public void clock(boolean high) {
        clock.catchUp();
        lines.clock(high);
    }

    @Override
    public void data(int levels) {
        clock.catchUp();
        lines.data(levels);
    }

    @Override
    public void strobe(int levels) {
        clock.catchUp();
        lines.strobe(levels);
    }

    @Override
    public int read() {
        return lines.read();
    }
}
