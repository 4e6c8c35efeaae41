package dev.segwire.gpio;

import static dev.segwire.gpio.Opened.assertFails;
import static dev.segwire.gpio.Opened.logged;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segwire.Config;
import dev.segwire.ConfigException;
import dev.segwire.DeviceException.Reason;
import dev.segwire.Display;
import dev.segwire.Key;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Datasheet;
import dev.segwire.spi.Driver;
import dev.segwire.spi.Frames;
import dev.segwire.spi.Settings;
import dev.segwire.tm1650.Tm1650;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class I2cTransportTest {
    private FakeI2c bus;
    private FakeKernel kernel;
    private Path device;

    @BeforeEach
    void makeBoard(@TempDir Path root) {
        kernel = new FakeKernel(root);
        bus = kernel.add("i2c-1", new FakeI2c(kernel));
        device = kernel.path("i2c-1");
    }

    @AfterEach
    void nothingIsLeftOpen() {
        assertThat(kernel.open).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "01", "I2C-1", "PATH"})
    void aTwoWireChipsCommandIsTheAddressAndEachFrameEndsInAStop(String name) {
        try (Display display = open(name.replace("PATH", device.toString()))) {
            assertThat(bus.transactions).isEmpty();
            display.writeRam(0, 0x06, 0xDB, 0x4F, 0x66);
            assertThat(bus.transactions).containsExactly("34<06", "35<db", "36<4f", "37<66", "24<41");
        }
    }

    @ParameterizedTest
    @CsvSource({"i2c-algo-bit,0x0FFF801F,true,1", "rk3x,0x0EFF000D,false,5", "tegra,0x0FFE001F,false,5"})
    void aTwoWireUpdateIsOneCallOnlyWhereTheDriverReallyMakesTheStops(
            String driver, long functions, boolean honoursStop, int calls) {
        bus.functions = functions;
        bus.honoursStop = honoursStop;
        try (Display display = open("1")) {
            kernel.calls = 0;
            display.writeRam(0, 0x06, 0xDB, 0x4F, 0x66);
        }
        assertThat(bus.transactions).as(driver).containsExactly("34<06", "35<db", "36<4f", "37<66", "24<41");
        assertThat(kernel.calls).isEqualTo(calls);
    }

    @Test
    void aKeyIsABareReadFromAddress27() {
        try (Display display = open("1")) {
            bus.reply = new byte[] {0x2E};
            assertThat(display.keypad().orElseThrow().pressed()).isEmpty();
            bus.reply = new byte[] {0x55};
            assertThat(display.keypad().orElseThrow().pressed().map(Key::id)).contains("KI3 DIG2");
            assertThat(bus.transactions).endsWith("27>1");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void anUpdateOfI2cChipsIsOneSystemCall(int word) {
        kernel.word = word;
        try (Display display = openAt("0x70,0x73")) {
            display.clear();
            assertThat(bus.transactions)
                    .singleElement()
                    .asString()
                    .startsWith("70<21 ")
                    .endsWith(" 73<81");
            kernel.calls = 0;
            display.writeRam(14, 0x3F, 0x06, 0x5B);
            assertThat(kernel.calls).isEqualTo(1);
            assertThat(bus.transactions).endsWith("70<0e3f06 73<005b");
        }
    }

    @Test
    void aTransactionHasAtMost42Messages() {
        Frames frames = new Frames();
        IntStream.range(0, 43).forEach(i -> frames.frame(0xE0).add(i));
        try (Bus lane = Opened.bus(kernel.board(), "i2c", "chip=ht16k33", "i2c.bus=1")) {
            lane.write(List.of(frames));
        }
        assertThat(bus.transactions).hasSize(2).endsWith("70<2a");
    }

    @ParameterizedTest
    @CsvSource({"Synopsys DesignWare I2C adapter,42,0,2", "unknown,42,1,2", "CP2112 SMBus Bridge on hidraw0,1,2,10"})
    void aControllersLimitsAreLearnedOnce(String name, int mostMessages, int refusals, int transactions) {
        kernel.write("sys/class/i2c-dev/i2c-1/name", name);
        bus.mostMessages = mostMessages;
        bus.canChangeAddress = false;
        try (Display display = openAt("0x70,0x71")) {
            display.clear();
            assertThat(bus.transactions).hasSize(transactions);
            assertThat(String.join(" ", bus.transactions)).matches("70<21( 70<\\w+){4} 71<21( 71<\\w+){4}");
            display.writeRam(15, 1, 2);
            assertThat(bus.transactions).endsWith("70<0f01", "71<0002");
        }
        assertThat(bus.refusals).isEqualTo(refusals);
    }

    @Test
    void aReplyOfSeveralBytesIsOneMessage() {
        bus.reply = new byte[] {1, 2, 3, 4, 5, 6};
        byte[] reply = new byte[6];
        try (Bus lane = Opened.bus(kernel.board(), "i2c", "chip=ht16k33", "i2c.bus=1", "i2c.address=0x72")) {
            lane.read(0, 0xE5, reply);
        }
        assertThat(reply).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(bus.transactions).containsExactly("72>6");
    }

    @Test
    void aMissingChipDoesNotKeepThePictureFromTheOthers() {
        bus.absent = 0x70;
        try (Display display = openAt("0x70,0x71")) {
            assertFails(display::clear, Reason.NO_ACK, device).contains("address 0x70.");
            assertThat(bus.transactions)
                    .singleElement()
                    .asString()
                    .startsWith("71<21 ")
                    .endsWith(" 71<81");
        }
    }

    @Test
    void aChipHasOneDisplayButABusHasMany() {
        try (Display first = openAt("0x70,0x71");
                Display second = openAt("0x72");
                Display third = open("1")) {
            assertFails(() -> openAt("0x73,0x71"), Reason.BUSY, device).contains("address 0x71", "another Segwire");
            assertFails(() -> open("1"), Reason.BUSY, device);
            openAt("0x73").close();
            assertThat(bus.transactions).isEmpty();
            List.of(first, second, third).forEach(Display::clear);
        }
        openAt("0x71").close();
    }

    @ParameterizedTest
    @ValueSource(ints = {FakeKernel.ENODEV, FakeKernel.EIO})
    void aBridgeThatIsUnpluggedIsLetGoAndReopened(int errno) throws IOException {
        kernel.write("sys/class/i2c-dev/i2c-1/name", "i2c-tiny-usb at bus 001 device 009");
        try (Display display = open("1")) {
            display.writeRam(0, 0x06, 0xDB, 0x4F, 0x66);
            kernel.remove("i2c-1");
            bus.error = errno;
            assertFails(() -> display.writeRam(0, 0x3F), Reason.NO_SUCH_DEVICE, device)
                    .contains("removed");
            assertThat(kernel.open).isEmpty();

            FakeI2c back = kernel.add("i2c-1", new FakeI2c(kernel));
            kernel.write("sys/class/i2c-dev/i2c-1/name", "DPMST");
            assertFails(() -> display.writeRam(1, 0), Reason.NO_SUCH_DEVICE, device);
            assertThat(back.transactions)
                    .as("a monitor that has taken the number")
                    .isEmpty();

            kernel.write("sys/class/i2c-dev/i2c-1/name", "i2c-tiny-usb at bus 001 device 010");
            display.writeRam(1, 0x5B);
            assertThat(back.transactions).containsExactly("34<3f", "35<5b", "36<4f", "37<66", "24<41");
            assertFails(() -> open("1"), Reason.BUSY, device);
        }
    }

    @Test
    void aTm1640IsNotAnI2cChip() {
        assertThatThrownBy(() -> Opened.display(kernel.board(), "i2c", "i2c.bus=1"))
                .isInstanceOf(ConfigException.class)
                .hasMessageContainingAll("tm1640 is not an I2C chip", "labelled SCL and SDA", "ACK", "transport=gpio");
        assertThat(kernel.calls).isZero();
    }

    @Test
    void aChipThatWritesWithAnOddCommandIsRefusedRatherThanMisaddressed() {
        Chip odd = new Chip() {
            @Override
            public String id() {
                return "odd";
            }

            @Override
            public Datasheet datasheet() {
                return new Tm1650().datasheet();
            }

            @Override
            public Driver driver(Settings settings) {
                return (wanted, out) -> out.frame(0x69).add(wanted.ram(0));
            }
        };
        Config config = Opened.config("i2c", "chip=odd", "i2c.bus=1");
        assertThatThrownBy(() -> Opened.segwire(kernel.board()).with(odd).check(config))
                .hasMessageContainingAll("odd is not an I2C chip", "read flag");
    }

    @ParameterizedTest
    @ValueSource(strings = {"one", "-1", "99999999999"})
    void aBusIsANumberOrAPath(String name) {
        assertThatThrownBy(() -> open(name)).isInstanceOf(ConfigException.class).hasMessageContaining("/dev/i2c-1");
    }

    @Test
    void aSettingThatTheControllerOverrulesIsWarnedOf() {
        assertThat(logged(I2cTransport.class, () -> openWith("bus.speed=MAX").close()))
                .isEmpty();
        assertThat(logged(I2cTransport.class, () -> openWith("bus.speed=10kHz").close()))
                .singleElement()
                .asString()
                .contains("bus.speed has no effect", "device tree");
        assertThat(logged(I2cTransport.class, () -> openWith("bus.ack=ignore").close()))
                .singleElement()
                .asString()
                .contains("bus.ack has no effect", "transport=gpio");
    }

    @ParameterizedTest
    @ValueSource(strings = {"24", "27", "34", "37"})
    void anAddressThatADriverHoldsIsRefusedBeforeAnythingIsSent(String address) {
        bus.held = Integer.parseInt(address, 16);
        kernel.write("sys/bus/i2c/devices/1-00" + address + "/name", "pcf8574\n");
        assertFails(() -> open("1"), Reason.BUSY, device)
                .contains("address 0x" + address + " is held by the kernel driver of 'pcf8574'", "Unbind");
        assertThat(bus.transactions).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "bcm2835,6,NO_ACK",
        "bcm2835,121,NO_ACK",
        "bcm2835,5,NO_ACK",
        "bcm2835,110,STUCK_LOW",
        "bcm2835,11,STUCK_LOW",
        "bcm2835,19,NO_SUCH_DEVICE",
        "bcm2835,71,IO",
        "bcm2835,95,IO",
        "CP2112 SMBus Bridge on hidraw0,110,NO_ACK"
    })
    void aFailedTransferIsTyped(String name, int errno, Reason reason) {
        kernel.write("sys/class/i2c-dev/i2c-1/name", name + "\n");
        try (Bus adapter = Opened.bus(kernel.board(), "i2c", "chip=tm1650", "i2c.bus=1")) {
            bus.error = errno;
            assertFails(() -> adapter.write(List.of(new Frames().frame(0x68).add(0))), reason, device);
            assertFails(() -> adapter.read(0, 0x4F), reason, device);
        }
    }

    @Test
    void aWrongBusIsExplained() throws IOException {
        assertFails(() -> open("7"), Reason.NO_SUCH_DEVICE, kernel.path("i2c-7"))
                .contains("one of " + device);
        kernel.add("notes", new FakeKernel.File() {});
        assertFails(() -> open(kernel.path("notes").toString()), Reason.NO_SUCH_DEVICE, kernel.path("notes"))
                .contains("not an I2C bus");
        bus.functions = 0x0EFF0008;
        assertFails(() -> open("1"), Reason.UNSUPPORTED, device).contains("only SMBus");
        kernel.refusals.put(device.toString(), FakeKernel.EACCES);
        assertFails(() -> open("1"), Reason.NO_PERMISSION, device).contains("group");
        Files.delete(device);
        assertFails(() -> open("7"), Reason.NO_SUCH_DEVICE, kernel.path("i2c-7"))
                .contains("modprobe i2c-dev");
        assertThat(new I2cTransport(kernel.board()).survey())
                .singleElement()
                .asString()
                .contains("no I2C bus");
    }

    @Test
    void theSurveyListsBusesAndHeldAddressesAndSendsNothing() {
        bus.held = 0x68;
        kernel.write("sys/class/i2c-dev/i2c-1/name", "bcm2835\n");
        List<String> survey = new I2cTransport(kernel.board()).survey();
        assertThat(survey).hasSize(3).contains("  0x68 is held by a kernel driver");
        assertThat(survey.get(0)).startsWith(device + " (bcm2835): rw");
        assertThat(bus.transactions).isEmpty();
    }

    private Display openAt(String addresses) {
        return Opened.display(kernel.board(), "i2c", "chip=ht16k33", "i2c.bus=1", "i2c.address=" + addresses);
    }

    private Display openWith(String setting) {
        return Opened.display(kernel.board(), "i2c", "chip=tm1650", "i2c.bus=1", setting);
    }

    private Display open(String name) {
        return Opened.display(kernel.board(), "i2c", "chip=tm1650", "i2c.bus=" + name);
    }
}
