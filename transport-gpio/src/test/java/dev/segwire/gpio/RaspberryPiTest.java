package dev.segwire.gpio;

import static dev.segwire.gpio.Opened.assertFails;
import static dev.segwire.gpio.Opened.assertRefused;
import static dev.segwire.gpio.Opened.logged;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.DeviceException.Reason;
import dev.segwire.Display;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RaspberryPiTest extends GpioFixture {
    /** Mainline's names for lines 0 to 15 of a Pi 3. It calls 16 to 27 by their numbers. */
    private static final String MAINLINE = "ID_SDA ID_SCL SDA1 SCL1 GPIO_GCLK GPIO5 GPIO6 SPI_CE1_N SPI_CE0_N SPI_MISO"
            + " SPI_MOSI SPI_SCLK GPIO12 GPIO13 TXD1 RXD1";

    private static final String MODEL = "sys/firmware/devicetree/base/model";
    private static final String GROUPS = "sys/bus/gpio/devices/gpiochip1/of_node/";

    @BeforeEach
    void makeAPi3() {
        List<String> names = new ArrayList<>(List.of(MAINLINE.split(" ")));
        while (names.size() < 28) {
            names.add("GPIO" + names.size());
        }
        names.addAll(Collections.nCopies(26, ""));
        header = add("gpiochip1", "pinctrl-bcm2835", names.toArray(String[]::new));
        kernel.write(MODEL, "Raspberry Pi 3 Model B Rev 1.2\0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GPIO4", "BCM4", "PIN7", "gpio 04", "bcm_4", "Pin 7", "GPIO_GCLK"})
    void oneLineHasSeveralNames(String name) {
        open("gpio.clock=" + name, "gpio.data=GPIO5").close();
        assertThat(taken(header)).containsExactly(4, 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1"})
    void everyModelHasTheSameFortyPins(String label) {
        header = add("gpiochip1", label, 54);
        int[] positionOfGpio = {
            27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13
        };
        for (int gpio = 0; gpio < 28; gpio += 2) {
            open("gpio.clock=PIN" + positionOfGpio[gpio], "gpio.data=PIN" + positionOfGpio[gpio + 1])
                    .close();
            assertThat(header.requests.remove(0).offsets()).containsExactly(gpio, gpio + 1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PIN1  | is 3.3 V power
            PIN4  | is 5 V power, not a GPIO line. The line with that number is GPIO4
            PIN6  | is ground
            PIN39 | is ground
            PIN0  | pins 1 to 40
            PIN41 | pins 1 to 40
            BCM48 | not on this Raspberry Pi's 40-pin header
            BMC4  | Did you mean 'BCM4'?
            """)
    void whatIsNoLineOfTheHeaderIsRefusedAsSuch(String name, String message) {
        assertFails(() -> open("gpio.clock=" + name, "gpio.data=GPIO5"), Reason.NO_SUCH_LINE, name)
                .contains(message);
    }

    @Test
    void twoNamesOfOneLineAreRefused() {
        assertRefused(() -> open("gpio.clock=PIN7", "gpio.data=BCM4")).contains("the same line");
    }

    @ParameterizedTest
    @CsvSource({
        "Model B Rev 1,0,1,21",
        "Model B,0,1,21",
        "Model B Rev 2,2,3,27",
        "Model B rev2,2,3,27",
        "Model A Rev 2,2,3,27",
        "Model A,2,3,27"
    })
    void theFirstBoardsHave26PinsOfWhichThreeMoved(String model, int pin3, int pin5, int pin13) {
        header = add("gpiochip1", "pinctrl-bcm2835", 54);
        kernel.write(MODEL, "Raspberry Pi " + model + "\0");
        open("gpio.clock=PIN3", "gpio.data=PIN5,PIN13").close();
        assertThat(taken(header)).containsExactly(pin3, pin5, pin13);
        assertFails(() -> open("gpio.clock=PIN3", "gpio.data=PIN29"), Reason.NO_SUCH_LINE, "PIN29")
                .contains("1 to 26");
        // There it resets the network and USB.
        assertFails(() -> open("gpio.clock=PIN3", "gpio.data=GPIO6"), Reason.NO_SUCH_LINE, "GPIO6")
                .contains("26-pin header");
    }

    @ParameterizedTest
    @CsvSource({"Model B Rev 1,21", "Model B Plus Rev 1.2,27", "Model B+,27", "2 Model B Rev 1.1,27"})
    void aContainerLearnsTheModelFromCpuinfo(String model, int pin13) throws IOException {
        Files.delete(kernel.board().path(MODEL));
        kernel.write("proc/cpuinfo", "Revision\t: 0002\nModel\t\t: Raspberry Pi " + model + "\n");
        open("gpio.clock=PIN7", "gpio.data=PIN13").close();
        assertThat(taken(header)).containsExactly(4, pin13);
    }

    @Test
    void thePinsOfAnEnabledBusAreWarnedOfBeforeTheyAreTaken() {
        writeDeviceTree();
        assertThat(warnings("GPIO17", "GPIO9")).as("SPI has no driver").isEmpty();
        assertThat(warnings("PIN3", "GPIO5"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("PIN3 belongs to 3f804000.i2c", "until the next boot"),
                        second -> assertThat(second).contains("GPIO5 belongs to fe201600.serial"));
        header.beforeRequest = () -> header.holders.put(17, "rival");
        assertThat(logged(
                        GpioTransport.class,
                        () -> assertFails(() -> open("gpio.clock=PIN3", "gpio.data=GPIO17"), Reason.BUSY, "GPIO17")))
                .hasSize(1);
    }

    @Test
    void aContainerKnowsTheUsualBusesByTheirFiles() {
        assertThat(warnings("BCM2", "BCM10")).isEmpty();
        kernel.write("dev/spidev0.0", "");
        assertThat(warnings("BCM2", "BCM10")).singleElement().asString().contains("BCM10 belongs to /dev/spidev0.0");
    }

    @Test
    void thePisOwnPinsDoNotStandInForThoseOfABridgeThatIsUnplugged() throws IOException {
        FakeController bridge = add("gpiochip2", "usb-bridge", "GPIO2", "GPIO3");
        try (Display display = open("gpio.clock=GPIO2", "gpio.data=GPIO3")) {
            bridge.valuesError = FakeKernel.ENODEV;
            kernel.remove("gpiochip2");
            assertFails(display::clear, Reason.NO_SUCH_DEVICE, "GPIO2/GPIO3");
            assertFails(display::clear, Reason.NO_SUCH_DEVICE, "GPIO2/GPIO3").contains("removed");
        }
        assertThat(header.requests).isEmpty();
    }

    @Test
    void theSurveyShowsTheHeaderAndItsBuses() {
        writeDeviceTree();
        assertThat(new GpioTransport(kernel.board()).survey())
                .map(row -> row.strip().replaceAll(" +", " "))
                .containsSubsequence(
                        "3.3V PIN1 PIN2 5V",
                        "GPIO4 (GPIO_GCLK) PIN7 PIN8 GPIO14 (TXD1)",
                        "GND PIN39 PIN40 GPIO21",
                        "SDA1 belongs to 3f804000.i2c");
    }

    private List<String> warnings(String clock, String data) {
        return logged(
                GpioTransport.class,
                () -> open("gpio.clock=" + clock, "gpio.data=" + data).close());
    }

    /** A cell is four bytes, the highest first. */
    private void writeDeviceTree() {
        kernel.write(GROUPS + "i2c1-gpio2/phandle", "\0\0\0\21");
        kernel.write(GROUPS + "i2c1-gpio2/brcm,pins", "\0\0\0\2\0\0\0\3");
        kernel.write("sys/bus/platform/devices/3f804000.i2c/of_node/pinctrl-0", "\0\0\0\21");
        kernel.write("sys/bus/platform/devices/3f804000.i2c/driver", "");

        kernel.write(GROUPS + "spi0-gpio7/phandle", "\0\0\0\22");
        kernel.write(GROUPS + "spi0-gpio7/brcm,pins", "\0\0\0\11");
        kernel.write("sys/bus/platform/devices/3f204000.spi/of_node/pinctrl-0", "\0\0\0\22");

        kernel.write(GROUPS + "uart3-gpio4/phandle", "\0\0\0\23");
        kernel.write(GROUPS + "uart3-gpio4/pin-rx/pins", "gpio4\0gpio5\0");
        kernel.write("sys/bus/amba/devices/fe201600.serial/of_node/pinctrl-0", "\0\0\0\77\0\0\0\23");
        kernel.write("sys/bus/amba/devices/fe201600.serial/driver", "");
    }
}
