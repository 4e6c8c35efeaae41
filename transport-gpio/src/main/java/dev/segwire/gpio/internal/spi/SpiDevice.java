package dev.segwire.gpio.internal.spi;

import static dev.segwire.gpio.abi.Spi.SPI_3WIRE;
import static dev.segwire.gpio.abi.Spi.SPI_IOC_RD_MODE;
import static dev.segwire.gpio.abi.Spi.SPI_IOC_WR_MODE;

import dev.segwire.DeviceException;
import dev.segwire.DeviceException.Reason;
import dev.segwire.gpio.abi.Errno;
import dev.segwire.gpio.abi.Spi;
import dev.segwire.gpio.internal.device.Board;
import dev.segwire.gpio.internal.device.Descriptor;
import dev.segwire.gpio.internal.device.DeviceKind;
import dev.segwire.gpio.internal.device.Failures;
import dev.segwire.gpio.sys.Memory;
import dev.segwire.gpio.sys.SystemCalls;
import dev.segwire.spi.Messages;
import java.nio.file.Path;
import java.util.List;

/** One chip select of an SPI controller, open: its mode, and what its errors mean. */
public final class SpiDevice implements AutoCloseable {
    private final String device;
    private final Memory mode;
    private final Descriptor file;

    /** Asking for the mode changes nothing, and keeps a mistyped path from being used as if it were a bus. */
    SpiDevice(Board board, SystemCalls calls, Path path) {
        String howToChoose = DeviceKind.SPI.howToChoose(board);
        device = Messages.printable(path.toString());
        mode = calls.allocate(1);
        file = Descriptor.open(calls, path, howToChoose);
        int errno = -file.ioctl(SPI_IOC_RD_MODE, mode);
        if (errno > 0) {
            file.close();
            throw errno == Errno.ENOTTY || errno == Errno.EINVAL
                    ? new DeviceException(Reason.NO_SUCH_DEVICE, device, "this is not an SPI device", howToChoose)
                    : Failures.callFailed(device, "reading its mode", errno);
        }
    }

    /** The device's permissions, once it has been seen to open. */
    public static List<String> describe(Board board, SystemCalls calls, Path path) {
        new SpiDevice(board, calls, path).close();
        return List.of(path + ": " + Failures.owners(path));
    }

    /** Takes the device and sets its mode, which all who have it open share. */
    void take(Dialect dialect) {
        file.reserve(0, device, "this chip select");
        if (dialect.answers() && setMode(dialect.mode() | SPI_3WIRE)) {
            return;
        }
        if (!setMode(dialect.mode())) {
            throw new DeviceException(
                    Reason.UNSUPPORTED,
                    device,
                    "this controller does not have SPI mode " + dialect.mode() + ", which the chip needs",
                    "Use another SPI controller, or three GPIO lines with transport=gpio");
        }
    }

    /** Whether the controller lets go of MOSI to read a reply on it. If not, it goes on driving it, and reads MISO. */
    boolean turnsRound() {
        return (mode.bytes().get(0) & SPI_3WIRE) != 0;
    }

    /** The errno, or 0. */
    int send(Memory transfers, int count) {
        return Math.max(0, -file.ioctl(Spi.spiIocMessage(count), transfers));
    }

    DeviceException explain(int errno, int hertz) {
        return switch (errno) {
            case Errno.EINVAL ->
                new DeviceException(
                        Reason.UNSUPPORTED,
                        device,
                        "this controller refuses a transfer at " + hertz + " Hz, which may be below its slowest",
                        "Raise bus.speed, or use three GPIO lines with transport=gpio");
            case Errno.EMSGSIZE ->
                new DeviceException(
                        Reason.UNSUPPORTED,
                        device,
                        "one frame is more than the kernel will send at once",
                        "Raise the module parameter spidev.bufsiz, or use three GPIO lines with transport=gpio");
            default -> Failures.callFailed(device, "a transfer", errno);
        };
    }

    @Override
    public void close() {
        file.close();
    }

    private boolean setMode(int bits) {
        mode.bytes().put(0, (byte) bits);
        int errno = -file.ioctl(SPI_IOC_WR_MODE, mode);
        if (errno > 0 && errno != Errno.EINVAL) {
            throw Failures.callFailed(device, "setting its mode", errno);
        }
        return errno == 0;
    }
}
