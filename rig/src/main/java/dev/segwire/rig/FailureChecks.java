package dev.segwire.rig;

import static dev.segwire.rig.Checks.check;
import static dev.segwire.rig.Checks.requireEqual;
import static dev.segwire.rig.Checks.requireFailure;
import static dev.segwire.rig.Checks.requireWords;
import static dev.segwire.rig.Models.HT16K33_I2C;
import static dev.segwire.rig.Models.MAX7219_SPI;
import static dev.segwire.rig.Models.TM1640;
import static dev.segwire.rig.Models.TM1650_I2C;

import dev.segwire.ConfigException;
import dev.segwire.DeviceException.Reason;
import dev.segwire.SegmentDisplay;
import dev.segwire.gpio.GpioTransport;
import dev.segwire.gpio.I2cTransport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Each failed open is typed, names its device and remedy, moves no pin and leaks nothing. */
final class FailureChecks {
    private static final Path I2C = Path.of("/sys/bus/i2c/devices/i2c-1");

    private FailureChecks() {}

    static void run() {
        check("a busy line names its holder, and the other line is let go", FailureChecks::busyLine);
        check("an I2C address that a driver holds", FailureChecks::busyAddress);
        check("a chip on I2C or SPI that is open already is busy, and its neighbours are not", FailureChecks::busyChip);
        check("no GPIO controller", FailureChecks::noController);
        check("no such line", () -> gpio("gpio.data=GPOI5", Reason.NO_SUCH_LINE, "GPOI5", "Did you mean 'GPIO5'?"));
        check("no such offset", () -> gpio("gpio.data=28", Reason.NO_SUCH_LINE, "line 28", "below 28"));
        check("no such controller", () -> gpio("gpio.chip=hat", Reason.NO_SUCH_DEVICE, "hat", "(ledrig)"));
        check("not a controller", () -> gpio("gpio.chip=/dev/null", Reason.NO_SUCH_DEVICE, "/dev/null", "not a GPIO"));
        check("a name on two controllers", () -> {
            gpio("gpio.clock=PWR_LED", Reason.AMBIGUOUS_LINE, "PWR_LED", "(onboard)", "(expander)", "gpio.chip");
        });
        check("no such I2C bus", () -> i2c("i2c.bus=7", Reason.NO_SUCH_DEVICE, "/dev/i2c-7", "one of /dev/i2c-1"));
        check("not an I2C bus", () -> i2c("i2c.bus=/dev/null", Reason.NO_SUCH_DEVICE, "/dev/null", "not an I2C bus"));
        check("clock and data the same line", () -> refused(TM1640, "gpio.data=4", "the same line"));
        check("no such SPI device", () -> spi("spi.device=3.0", "/dev/spidev3.0", "/dev/spidev0.0"));
        check("not an SPI device", () -> spi("spi.device=/dev/null", "/dev/null", "not an SPI"));
        check("a TM1640 on I2C", () -> refused(TM1650_I2C, "chip=tm1640", "transport=gpio"));
        check("a MAX7219 on I2C", () -> refused(TM1650_I2C, "chip=max7219", "spi"));
        check("a TM1638 with no strobe", () -> refused(TM1640, "chip=tm1638", "gpio.strobe"));
    }

    private static void busyLine() throws Exception {
        String holder = "held by 'segwire pid " + ProcessHandle.current().pid() + "'";
        try (SegmentDisplay first = TM1640.open("gpio.clock=GPIO13")) {
            Usage before = Usage.now();
            requireFailure(TM1640::open, Reason.BUSY, "GPIO5", holder, "(ledrig)");
            before.requireNoGrowth();
            TM1640.order("clear");
            requireWords(new GpioTransport().survey().toString(), "(ledrig): 28 lines", "GPIO5 is " + holder);
            requireEqual(0L, TM1640.count("gpio_calls"));
            TM1640.open("gpio.data=GPIO6").close();
            first.clear();
        }
    }

    /** The kernel's locks belong to an open file, so a second display here stands for a second program. */
    private static void busyChip() throws Exception {
        try (SegmentDisplay first = HT16K33_I2C.open("i2c.address=0x73");
                SegmentDisplay second = MAX7219_SPI.open()) {
            harmless(() -> requireFailure(HT16K33_I2C::open, Reason.BUSY, "/dev/i2c-1", "0x73"));
            harmless(() -> requireFailure(MAX7219_SPI::open, Reason.BUSY, "/dev/spidev0.0"));
            HT16K33_I2C.open("i2c.address=0x70").close();
            TM1650_I2C.requireWorks();
            Models.TM1638_SPI.requireWorks();
            first.clear();
            second.clear();
        }
        HT16K33_I2C.requireWorks();
    }

    private static void busyAddress() throws Exception {
        Files.writeString(I2C.resolve("new_device"), "dummy 0x24");
        try {
            TM1650_I2C.order("clear");
            i2c("i2c.bus=1", Reason.BUSY, "/dev/i2c-1", "address 0x24 is held by the kernel driver of 'dummy'");
            requireWords(new I2cTransport().survey().toString(), "/dev/i2c-1 (ledrig-i2c)", "0x24 is held");
            requireEqual(0L, TM1650_I2C.count("clocks"));
        } finally {
            Files.writeString(I2C.resolve("delete_device"), "0x24");
        }
    }

    private static void noController() throws Exception {
        List<String> chips = List.of("gpiochip0", "gpiochip1", "gpiochip2");
        for (String chip : chips) {
            Files.move(Path.of("/dev", chip), Path.of("/dev", "hidden-" + chip));
        }
        try {
            gpio("chip=tm1640", Reason.NO_SUCH_DEVICE, "/dev/gpiochip*", "no GPIO controller", "transport=sim");
        } finally {
            for (String chip : chips) {
                Files.move(Path.of("/dev", "hidden-" + chip), Path.of("/dev", chip));
            }
        }
    }

    private static void gpio(String setting, Reason reason, String device, String... words) throws Exception {
        harmless(() -> requireFailure(() -> TM1640.open(setting), reason, device, words));
    }

    private static void i2c(String setting, Reason reason, String device, String... words) throws Exception {
        harmless(() -> requireFailure(() -> TM1650_I2C.open(setting), reason, device, words));
    }

    private static void spi(String setting, String device, String words) throws Exception {
        harmless(() -> requireFailure(() -> MAX7219_SPI.open(setting), Reason.NO_SUCH_DEVICE, device, words));
    }

    private static void refused(Model model, String setting, String words) throws Exception {
        harmless(() -> {
            try {
                model.open(setting).close();
            } catch (ConfigException e) {
                requireWords(e.problems().toString(), words);
                return;
            }
            throw new AssertionError(setting + " was accepted");
        });
    }

    static void harmless(Checks.Body failing) throws Exception {
        TM1640.order("clear");
        Usage before = Usage.now();
        failing.run();
        before.requireNoGrowth();
        requireEqual(0L, TM1640.count("gpio_calls"));
    }
}
