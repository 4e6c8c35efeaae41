package dev.segwire.gpio;

import static dev.segwire.gpio.FakeController.OPEN_DRAIN;
import static dev.segwire.gpio.FakeController.OUTPUT;
import static dev.segwire.gpio.FakeController.PULL_UP;
import static dev.segwire.gpio.Opened.assertFails;
import static dev.segwire.gpio.Opened.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segwire.ConfigException;
import dev.segwire.DeviceException;
import dev.segwire.DeviceException.Reason;
import dev.segwire.Display;
import dev.segwire.gpio.FakeController.Request;
import dev.segwire.gpio.FakeController.Write;
import dev.segwire.gpio.internal.device.Board;
import dev.segwire.gpio.internal.lines.Flush;
import dev.segwire.gpio.internal.lines.FoundLines;
import dev.segwire.spi.StrobedPins;
import dev.segwire.spi.Wires;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GpioTransportTest extends GpioFixture {
    private static final String[] WIRES = {"gpio.clock=GPIO4", "gpio.data=GPIO5"};
    private static final String[] TM1650 = {"chip=tm1650", "gpio.clock=GPIO20", "gpio.data=GPIO21"};

    @Test
    void takesAllLinesInOneRequestAlreadyHighAndMovesNothing() {
        try (Display display = open("gpio.clock=GPIO4", "gpio.data=GPIO9, GPIO5")) {
            assertThat(header.requests)
                    .containsExactly(
                            new Request(List.of(4, 9, 5), List.of(OUTPUT, OUTPUT, OUTPUT), List.of(1L, 1L, 1L)));
            assertThat(header.writes).isEmpty();
            assertThat(header.holders.get(4))
                    .isEqualTo("segwire pid " + ProcessHandle.current().pid());
            assertThat(kernel.open).hasSize(1);
            assertThat(kernel.openFlags & 02000000).as("O_CLOEXEC").isNotZero();
            display.writeRam(31, 0xFF);
        }
        assertThat(header.holders).isEmpty();
        assertThat(header.writes).extracting(Write::mask).containsOnly(0b001L, 0b110L);
    }

    @Test
    void aChipThatAnswersGetsAnOpenDrainDataLine() {
        open(TM1650).close();
        assertThat(header.requests.get(0).flags()).containsExactly(OUTPUT, OUTPUT | OPEN_DRAIN | PULL_UP);
    }

    @Test
    void doesWithoutAPullUpButNeverWithoutOpenDrain() {
        header.refusedFlags = PULL_UP;
        open(TM1650).close();
        assertThat(header.requests.get(0).flags()).containsExactly(OUTPUT, OUTPUT | OPEN_DRAIN);
        header.refusedFlags = OPEN_DRAIN;
        assertFails(() -> open(TM1650), Reason.UNSUPPORTED, "GPIO20/GPIO21").contains("(header)", "errno 22");
    }

    @Test
    void eachPinCallIsOneSystemCall() {
        try (StrobedPins pins = take(new Wires(3, 0, true), "4", "5", "6", "7")) {
            kernel.calls = 0;
            pins.clock(false);
            pins.data(0b101);
            header.levels = 0b0111;
            assertThat(pins.read()).isEqualTo(0b011);
            pins.data(0b010);
            pins.clock(true);
            assertThat(kernel.calls).isEqualTo(5);
        }
        assertThat(header.writes)
                .containsExactly(
                        new Write(1, 0), new Write(0b1110, 0b1010), new Write(0b1110, 0b0100), new Write(1, 1));
    }

    @Test
    void linesOnSeveralControllersMoveInOneCallForEach() {
        FakeController other = add("gpiochip2", "other", 8);
        try (StrobedPins pins = take(new Wires(3, 0, true), "GPIO4", "other:7", "GPIO9", "other:2")) {
            pins.data(0b110);
            header.levels = 0b01;
            other.levels = 0b10;
            assertThat(pins.read()).isEqualTo(0b100);
            pins.clock(false);
        }
        long drain = OUTPUT | OPEN_DRAIN | PULL_UP;
        assertThat(header.requests)
                .containsExactly(new Request(List.of(4, 9), List.of(OUTPUT, drain), List.of(1L, 1L)));
        assertThat(other.requests).containsExactly(new Request(List.of(7, 2), List.of(drain, drain), List.of(1L, 1L)));
        assertThat(header.writes).containsExactly(new Write(0b10, 0b10), new Write(0b01, 0));
        assertThat(other.writes).containsExactly(new Write(0b11, 0b10));
    }

    @ParameterizedTest
    @CsvSource({"pinctrl-rp1,auto,true", "pinctrl-rp1,off,false", "pinctrl-bcm2711,auto,false", "pcie-card,on,true"})
    void aControllerBehindPcieIsReadAfterEachWrite(String label, String flush, boolean flushed) {
        FakeController far = add("gpiochip2", label, 54);
        try (Display display = open(
                "chip=max7219", "gpio.chip=2", "gpio.clock=4", "gpio.data=5", "gpio.strobe=6", "gpio.flush=" + flush)) {
            display.clear();
        }
        assertThat(far.writes).extracting(Write::mask).containsOnly(1L, 2L, 4L);
        assertThat(far.calls)
                .isEqualTo(far.writes.stream()
                        .flatMap(write -> Stream.of("set " + write.mask(), "get " + write.mask())
                                .limit(flushed ? 2 : 1))
                        .toList());
    }

    @Test
    void onlyTheControllerThatNeedsItIsFlushed() {
        FakeController far = add("gpiochip2", "pinctrl-rp1", 54);
        try (StrobedPins pins = take(new Wires(2, 0, false), "header:4", "header:5", "pinctrl-rp1:6")) {
            pins.data(0);
        }
        assertThat(header.calls).containsExactly("set 2");
        assertThat(far.calls).containsExactly("set 1", "get 1");
    }

    @Test
    void threeWireChipsShareAnOpenDrainDataLineAndHaveAStrobeEach() {
        try (Display display = open("chip=tm1638", "gpio.clock=GPIO4", "gpio.data=GPIO5", "gpio.strobe=GPIO7,GPIO6")) {
            display.clear();
            header.writes.clear();
            display.writeRam(16, 0x01);
        }
        assertThat(taken(header)).containsExactly(4, 5, 7, 6);
        assertThat(header.requests.get(0).flags())
                .containsExactly(OUTPUT, OUTPUT | OPEN_DRAIN | PULL_UP, OUTPUT, OUTPUT);
        assertThat(header.writes)
                .filteredOn(write -> write.mask() == 0b1100)
                .as("only the second chip's strobe falls")
                .extracting(Write::bits)
                .containsOnly(0b0100L, 0b1100L);
    }

    @Test
    void chipsOnOneLaneNeedNoMoreLines() {
        open("chip=max7219", "bus.chips=64", "gpio.clock=GPIO4", "gpio.data=GPIO5", "gpio.strobe=GPIO6")
                .close();
        open("chip=ht16k33", "i2c.address=0x70,0x71", "gpio.clock=GPIO4", "gpio.data=GPIO5")
                .close();
        assertThat(header.requests)
                .extracting(Request::flags)
                .containsExactly(List.of(OUTPUT, OUTPUT, OUTPUT), List.of(OUTPUT, OUTPUT | OPEN_DRAIN | PULL_UP));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tm1638  | 5   |                       | needs a third line
            max7219 | 5   |                       | set gpio.strobe
            tm1640  | 5   | 6                     | has no strobe. Remove gpio.strobe
            ht16k33 | 5   | 6                     | has no strobe. Remove gpio.strobe
            tm1638  | 5,6 | 7                     | list a line for each in gpio.strobe
            max7219 | 5,6 | 7                     | set bus.chips
            max7219 | 5   | 6,7                   | set bus.chips
            ht16k33 | 5,6 |                       | i2c.address
            tm1638  | 5   | 4                     | Clock and strobe are the same line
            tm1638  | 5   | 6,5                   | Data and strobe are the same line
            tm1638  | 5   | 6,6                   | a strobe line of its own
            tm1638  | 5   | 6,7,8,9,10,11,12,13,3 | Chain at most 8
            """)
    void refusesLinesThatDoNotSuitTheChipsBus(String chip, String data, @Nullable String strobe, String message) {
        String last = strobe == null ? "refresh=off" : "gpio.strobe=" + strobe;
        assertRefused(() -> open("chip=" + chip, "gpio.clock=4", "gpio.data=" + data, last))
                .contains(message);
        assertThat(kernel.calls).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GPIO4       | gpio4              | Clock and data are the same line, 'gpio4'
            4           | 5,04               | Clock and data are the same line, '04'
            GPIO4       | GPIO5,GPIO6,GPIO5  | The line 'GPIO5' is listed twice
            0           | 1,2,3,4,5,6,7,8,9  | Chain at most 8
            GPIO4,GPIO6 | GPIO5              | Give one line
            GPIO4       | GPIO5,,GPIO6       | An item is empty
            """)
    void refusesBadWiringWithNoSystemCall(String clock, String data, String message) {
        assertRefused(() -> open("gpio.clock=" + clock, "gpio.data=" + data)).contains(message);
        assertThat(kernel.calls).isZero();
    }

    @Test
    void reportsBothMissingLines() {
        assertThatThrownBy(this::open).hasMessageContainingAll("gpio.clock is not set", "gpio.data is not set");
    }

    @Test
    void aNameAndAnOffsetCanBeTheSameLine() {
        assertThatThrownBy(() -> open("gpio.clock=GPIO4", "gpio.data=4"))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("Clock and data are the same line");
        assertThat(header.requests).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"w1-gpio,held by 'w1-gpio'", "'',held by the kernel", "a\u001b[2Jb,held by 'a<U+001B>[2Jb'"})
    void aBusyLineNamesItsHolder(String consumer, String message) {
        header.holders.put(5, consumer);
        assertFails(() -> open(WIRES), Reason.BUSY, "GPIO5").contains("(header)", message, "Stop that program");
    }

    @Test
    void aBusyLineIsFoundBeforeAnyOtherIsDriven() {
        FakeController other = add("gpiochip2", "other", 8);
        other.holders.put(1, "uart1");
        assertFails(() -> open("gpio.clock=GPIO4", "gpio.data=other:1"), Reason.BUSY, "other:1");
        assertThat(header.requests).isEmpty();
    }

    @Test
    void aHolderThatComesAtTheLastMomentIsNamedToo() {
        FakeController other = add("gpiochip2", "other", 8);
        other.beforeRequest = () -> other.holders.put(1, "rival");
        assertFails(() -> open("gpio.clock=GPIO4", "gpio.data=other:1"), Reason.BUSY, "other:1")
                .contains("held by 'rival'");
        assertThat(header.holders).isEmpty();
    }

    @Test
    void aPinThatAStrictControllerRefusesIsBusy() {
        header.muxed.add(21);
        assertFails(() -> open(TM1650), Reason.BUSY, "GPIO21").contains("I2C or a UART", "overlay");
    }

    @Test
    void noPermissionNamesTheGroup() throws IOException {
        Path device = kernel.path("gpiochip1");
        Files.setPosixFilePermissions(device, PosixFilePermissions.fromString("rw-------"));
        String group =
                Files.readAttributes(device, PosixFileAttributes.class).group().getName();
        kernel.refusals.put(device.toString(), FakeKernel.EACCES);
        assertFails(() -> open(WIRES), Reason.NO_PERMISSION, device)
                .contains("rw-------", "group " + group, "udev rule such as KERNEL==\"gpiochip1\"");
        kernel.refusals.put(device.toString(), FakeKernel.EPERM);
        assertFails(() -> open(WIRES), Reason.NO_PERMISSION, device).contains("container", "--device");
    }

    @Test
    void anOldKernelIsToldApartFromNoGpio() throws IOException {
        header.knowsVersion2 = false;
        assertFails(() -> open(WIRES), Reason.UNSUPPORTED, kernel.path("gpiochip1"))
                .contains("too old", "5.10");
        Files.delete(kernel.path("gpiochip0"));
        Files.delete(kernel.path("gpiochip1"));
        assertFails(() -> open(WIRES), Reason.NO_SUCH_DEVICE, "/dev/gpiochip*")
                .contains("no GPIO controller", "transport=sim");
    }

    @ParameterizedTest
    @CsvSource({"Mac OS X,aarch64,needs Linux", "Linux,mips64el,ABI on mips64el"})
    void anotherSystemIsRefusedBeforeAnyCall(String system, String processor, String message) {
        Board board = kernel.board(system, processor);
        assertFails(() -> Opened.display(board, "gpio", WIRES), Reason.UNSUPPORTED, "/dev/gpiochip*")
                .contains(message);
        assertThat(new GpioTransport(board).survey()).singleElement().asString().contains(message);
        assertThat(new I2cTransport(board).survey()).singleElement().asString().contains(message);
        assertThat(new SpiTransport(board).survey()).singleElement().asString().contains(message);
        assertThat(kernel.calls).isZero();
    }

    @Test
    void aFailureOfAnyCallOfAnOpenLeaksNothing() {
        open(WIRES).close();
        int callsOfAnOpen = kernel.calls;
        int failures = 0;
        for (int call = 0; call < callsOfAnOpen; call++) {
            kernel.calls = 0;
            kernel.failingCall = call;
            try {
                open(WIRES).close();
            } catch (DeviceException e) {
                assertThat(e).hasMessageContaining("errno 5");
                failures++;
            }
            assertThat(kernel.open).as("after call %d failed", call).isEmpty();
        }
        // The first controller's open, label and two lines are not needed.
        assertThat(failures).isEqualTo(callsOfAnOpen - 4);
    }

    @Test
    void aFailedWriteIsNotSwallowed() {
        try (Display display = open(WIRES)) {
            header.valuesError = FakeKernel.EIO;
            assertFails(display::clear, Reason.IO, "GPIO4/GPIO5").contains("errno 5", "dmesg");
            assertThat(header.holders).as("the lines are kept").hasSize(2);
            header.valuesError = FakeKernel.ENODEV;
            assertFails(display::clear, Reason.NO_SUCH_DEVICE, "GPIO4/GPIO5").contains("removed");
        }
    }

    @Test
    void aControllerThatReturnsUnderAnotherNumberGetsTheWholePicture() throws IOException {
        try (Display display = open(WIRES)) {
            display.writeRam(0, 0x3F);
            List<Write> picture = List.copyOf(header.writes);
            header.valuesError = FakeKernel.ENODEV;
            kernel.remove("gpiochip1");
            assertFails(() -> display.writeRam(0, 0), Reason.NO_SUCH_DEVICE, "GPIO4/GPIO5");
            assertThat(kernel.open).isEmpty();
            assertThatThrownBy(() -> display.writeRam(0, 0)).isInstanceOf(DeviceException.class);

            FakeController back = add("gpiochip7", "header", "GPIO5", "GPIO4");
            display.writeRam(0, 0x3F);
            assertThat(taken(back)).containsExactly(1, 0);
            assertThat(back.writes).isEqualTo(picture);
        }
    }

    @Test
    void theSurveyListsLinesHoldersAndPermissionsAndTakesNothing() {
        header.holders.put(14, "uart0");
        kernel.refusals.put(kernel.path("gpiochip0").toString(), FakeKernel.EACCES);
        assertThat(String.join("\n", new GpioTransport(kernel.board()).survey()))
                .containsSubsequence(
                        "gpiochip0: no permission",
                        "gpiochip1 (header): 28 lines; rw",
                        "0=GPIO0  1=GPIO1",
                        "27=GPIO27",
                        "GPIO14 is held by 'uart0'",
                        "System calls go through a fake");
        assertThat(header.requests).isEmpty();
    }

    private StrobedPins take(Wires wires, String... lines) {
        return new FoundLines(kernel.board(), kernel, Optional.empty(), List.of(lines), wires).take(Flush.AUTO);
    }
}
