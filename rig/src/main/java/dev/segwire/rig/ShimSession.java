package dev.segwire.rig;

import dev.segwire.Config;
import dev.segwire.DeviceException;
import dev.segwire.SegmentDisplay;
import dev.segwire.Segwire;
import dev.segwire.Setup;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Frames;
import java.util.HexFormat;
import java.util.List;

/** Makes every system call that the transports know, for {@code shim.c} to answer. */
public final class ShimSession {
    private static final Segwire SEGWIRE = Segwire.discover();

    private ShimSession() {}

    /** Takes an ordinary file, which stands for each kind of device. */
    public static void main(String[] file) {
        gpio(Config.of("chip=tm1650", "refresh=off", "transport=gpio", "gpio.clock=P5", "gpio.chip=" + file[0]));
        i2c(Config.of("chip=ht16k33", "transport=i2c", "i2c.bus=" + file[0]));
        spi(Config.of("chip=tm1638", "transport=spi", "bus.speed=500kHz", "spi.device=" + file[0]));
    }

    private static void gpio(Config config) {
        show(config.with("gpio.data", "P2"));
        report(() -> show(config.with("gpio.data", "P7")));
        report(() -> show(config.with("gpio.data", "P2").with("gpio.chip", "/no/such/file")));
    }

    private static void i2c(Config config) {
        try (Bus bus = open(config.with("i2c.address", "0x71,0x73"))) {
            bus.write(List.of(
                    new Frames().frame(0xE2).add(0x21).frame(0xE6).add(0x00).add(0x3F)));
            read(bus, 0xE3, 6);
            for (String address : List.of("0x70", "0x71", "0x72", "0x73", "0x74")) {
                System.out.print(address + " ");
                report(() -> open(config.with("i2c.address", address)).close());
            }
        }
    }

    private static void spi(Config config) {
        try (Bus bus = open(config)) {
            bus.write(List.of(new Frames().frame(0x40).frame(0xC2).add(0x06)));
            read(bus, 0x42, 4);
        }
    }

    private static void show(Config config) {
        try (SegmentDisplay display = SEGWIRE.openSegmentDisplay(config)) {
            display.show("12.34");
        }
    }

    private static Bus open(Config config) {
        Setup setup = SEGWIRE.check(config);
        return setup.transport().open(setup.connection());
    }

    private static void read(Bus bus, int command, int length) {
        byte[] reply = new byte[length];
        bus.read(0, command, reply);
        System.out.println("reply " + HexFormat.ofDelimiter(" ").formatHex(reply));
    }

    private static void report(Runnable attempt) {
        try {
            attempt.run();
            System.out.println("opens");
        } catch (DeviceException e) {
            String holder = String.valueOf(e.getMessage()).replaceAll(".*(, held by [^.]*).*|.+", "$1");
            System.out.println(e.reason() + holder);
        }
    }
}
