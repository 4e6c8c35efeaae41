package dev.segwire.gpio.internal.device;

import dev.segwire.DeviceException;
import dev.segwire.DeviceException.Reason;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Frames;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Outlives a device that goes and returns, as a USB bridge or a rebound driver does. The call that finds it gone fails,
 * which makes Segwire send everything anew, and each later call tries to open it.
 */
public final class ReopeningBus implements Bus {
    private final Supplier<Bus> opener;
    private @Nullable Bus bus;

    /** Opens the device at once. */
    public ReopeningBus(Supplier<Bus> opener) {
        this.opener = opener;
        bus = opener.get();
    }

    @Override
    public void write(List<Frames> lanes) {
        try {
            bus().write(lanes);
        } catch (DeviceException e) {
            throw releaseIfGone(e);
        }
    }

    @Override
    public int read(int lane, int command) {
        try {
            return bus().read(lane, command);
        } catch (DeviceException e) {
            throw releaseIfGone(e);
        }
    }

    @Override
    public void read(int lane, int command, byte[] reply) {
        try {
            bus().read(lane, command, reply);
        } catch (DeviceException e) {
            throw releaseIfGone(e);
        }
    }

    @Override
    public void close() {
        if (bus != null) {
            bus.close();
        }
    }

    private Bus bus() {
        if (bus == null) {
            bus = opener.get();
        }
        return bus;
    }

    /** At once, because the kernel cannot finish removing an I2C bus, and so cannot add it again, while it is open. */
    private DeviceException releaseIfGone(DeviceException failure) {
        if (failure.reason() == Reason.NO_SUCH_DEVICE) {
            close();
            bus = null;
        }
        return failure;
    }
}
