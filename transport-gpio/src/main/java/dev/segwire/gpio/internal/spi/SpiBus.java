package dev.segwire.gpio.internal.spi;

import dev.segwire.gpio.abi.Errno;
import dev.segwire.gpio.abi.Spi.SpiIocTransfer;
import dev.segwire.gpio.internal.device.Board;
import dev.segwire.gpio.sys.Memory;
import dev.segwire.gpio.sys.SystemCalls;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Frames;
import dev.segwire.spi.Ticker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Sends each frame as one SPI transfer, and a lane's frames as one message. A lane's chip select is its strobe. */
public final class SpiBus implements Bus {
    /** The most that the request's number can count. */
    private static final int MOST_TRANSFERS = 511;

    /** What spidev takes in one message, unless it is told otherwise. */
    private static final int BUFFER = 4096;

    /** How long the kernel keeps the chip select high between two transfers. It offers programs no other time. */
    private static final int GAP_NANOS = 10_000;

    private static final long NO_BUFFER = 0;

    private final Ticker ticker = Ticker.system();
    private final List<SpiDevice> devices = new ArrayList<>();
    private final Dialect dialect;
    private final Memory data;
    private final Memory transfers;
    private int mostTransfers;
    private long idleSince = ticker.nanos();

    /** Opens and takes one device for each lane. Nothing is sent. */
    public SpiBus(Board board, SystemCalls calls, List<Path> paths, Connection connection) {
        dialect = Dialect.of(connection);
        data = calls.allocate(BUFFER);
        transfers = calls.allocate(MOST_TRANSFERS * SpiIocTransfer.SIZE);
        mostTransfers = dialect.least().busFree() <= GAP_NANOS ? MOST_TRANSFERS : 1;
        try {
            for (Path path : paths) {
                devices.add(new SpiDevice(board, calls, path));
            }
            for (SpiDevice device : devices) {
                device.take(dialect);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public void write(List<Frames> lanes) {
        for (int lane = 0; lane < devices.size(); lane++) {
            write(devices.get(lane), lanes.get(lane));
        }
    }

    @Override
    public int read(int lane, int command) {
        receive(devices.get(lane), command, 1);
        return dialect.ordered(data.bytes().get(1)) & 0xFF;
    }

    @Override
    public void read(int lane, int command, byte[] reply) {
        receive(devices.get(lane), command, reply.length);
        for (int i = 0; i < reply.length; i++) {
            reply[i] = dialect.ordered(data.bytes().get(1 + i));
        }
    }

    @Override
    public void close() {
        for (SpiDevice device : devices) {
            device.close();
        }
    }

    private void write(SpiDevice device, Frames frames) {
        int first = 0;
        while (first < frames.count()) {
            int count = pack(frames, first);
            int errno = send(device, count);
            if (errno == 0) {
                first += count;
            } else if (errno == Errno.EMSGSIZE && count > 1) {
                // Nothing was sent. The kernel pads each transfer, by up to 128 bytes, and does not say by how much.
                mostTransfers = (count + 1) / 2;
            } else {
                throw device.explain(errno, dialect.writeHertz());
            }
        }
    }

    /** Makes transfers of as many frames as can go together, and says how many. */
    private int pack(Frames frames, int first) {
        int frame = first;
        int used = 0;
        boolean more;
        do {
            int length = frames.length(frame);
            int at = describe(frame - first, data.address() + used, NO_BUFFER, length, dialect.writeHertz());
            for (int i = 0; i < length; i++) {
                data.bytes().put(used++, dialect.ordered(frames.get(frame, i)));
            }
            frame++;
            more = frame < frames.count() && frame - first < mostTransfers && used + frames.length(frame) <= BUFFER;
            // On a message's last transfer this flag means the opposite: that the chip select stays low.
            follow(at, dialect.least().condition(), more);
        } while (more);
        return frame - first;
    }

    /** The command, a wait, and the reply, all in one strobe. The reply is left after the command in the buffer. */
    private void receive(SpiDevice device, int command, int length) {
        data.bytes().put(0, dialect.ordered(command));
        // Where MOSI stays driven, ones make its resistor the pull-up that the chip's open drain needs.
        for (int i = 1; i <= length; i++) {
            data.bytes().put(i, (byte) 0xFF);
        }
        long reply = data.address() + 1;
        int hertz = dialect.readHertz();
        int asking = describe(0, data.address(), NO_BUFFER, 1, hertz);
        follow(asking, dialect.least().byteWait(), false);
        int hearing = describe(1, device.turnsRound() ? NO_BUFFER : reply, reply, length, hertz);
        follow(hearing, dialect.least().condition(), false);
        int errno = send(device, 2);
        if (errno != 0) {
            throw device.explain(errno, hertz);
        }
    }

    /** Fills in a transfer, and gives its place. */
    private int describe(int transfer, long from, long into, int length, int hertz) {
        int at = transfer * SpiIocTransfer.SIZE;
        transfers
                .bytes()
                .putLong(at + SpiIocTransfer.TX_BUF, from)
                .putLong(at + SpiIocTransfer.RX_BUF, into)
                .putInt(at + SpiIocTransfer.LEN, length)
                .putInt(at + SpiIocTransfer.SPEED_HZ, hertz)
                .put(at + SpiIocTransfer.BITS_PER_WORD, (byte) Byte.SIZE);
        return at;
    }

    /** Says what follows a transfer: a wait, and then perhaps a pulse of the chip select. */
    private void follow(int at, int nanos, boolean pulse) {
        transfers
                .bytes()
                .putShort(at + SpiIocTransfer.DELAY_USECS, (short) ((nanos + 999) / 1000))
                .put(at + SpiIocTransfer.CS_CHANGE, (byte) (pulse ? 1 : 0));
    }

    /** The kernel keeps no gap between two messages. */
    private int send(SpiDevice device, int count) {
        ticker.waitUntil(idleSince + dialect.least().busFree());
        int errno = device.send(transfers, count);
        idleSince = ticker.nanos();
        return errno;
    }
}
