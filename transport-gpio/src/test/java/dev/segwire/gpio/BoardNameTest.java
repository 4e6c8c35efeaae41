package dev.segwire.gpio;

import static dev.segwire.gpio.Opened.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.DeviceException.Reason;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The labels, sizes and names are those of the boards' drivers and device trees. */
class BoardNameTest extends GpioFixture {
    @ParameterizedTest
    @CsvSource({
        "1c20800.pinctrl,1f02c00.pinctrl,PA0,0,0",
        "1c20800.pinctrl,1f02c00.pinctrl,PC7,0,71",
        "1c20800.pinctrl,1f02c00.pinctrl,pl10,1,10",
        "300b000.pinctrl,7022000.pinctrl,PH03,0,227",
        "300b000.pinctrl,7022000.pinctrl,PM1,1,33"
    })
    void allwinnerHas32LinesAPortAndASecondControllerFromPortL(
            String main, String always, String name, int controller, int offset) {
        FakeController[] controllers = {add("gpiochip3", main, 256), add("gpiochip2", always, 64)};
        openOn(name);
        assertThat(taken(controllers[controller])).containsExactly(offset);
    }

    @ParameterizedTest
    @CsvSource({"1c20800.pinctrl,PC32", "1c20800.pinctrl,PH0", "1c20800.pinctrl,PL0", "1000000.pinctrl,PC7"})
    void anAllwinnerNameIsNotStretchedToAnotherLine(String label, String name) {
        add("gpiochip2", label, 224);
        assertFails(() -> openOn(name), Reason.NO_SUCH_LINE, name);
    }

    @ParameterizedTest
    @CsvSource({"GPIO3_B1,9", "gpio3b1,9", "GPIO3_A0,0", "GPIO3_D7,31", "PIN7,20", "pin-07 [GPIO3_C4],20"})
    void rockchipsBankIsFoundByItsLabel(String name, int offset) {
        add("gpiochip3", "gpio2", 32);
        FakeController bank = add("gpiochip2", "gpio3", names(Map.of(20, "pin-07 [GPIO3_C4]")));
        openOn(name);
        assertThat(taken(bank)).containsExactly(offset);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GPIO3_B8", "GPIO3_E0", "GPIO4_A0", "BCM4", "PIN7", "_", ":", ":1"})
    void aNameThatMeansNothingOnThisBoardIsRefused(String name) {
        add("gpiochip2", "gpio3", 32);
        assertFails(() -> openOn(name), Reason.NO_SUCH_LINE, name);
    }

    @ParameterizedTest
    @CsvSource({"P9_14,18", "p9.14,18", "P8_03,6", "P8_12,12", "P9_15,16", "P9_42A,7"})
    void aBeagleBonesPinIsTheStartOfItsLinesName(String name, int offset) {
        FakeController bank = beagleBone();
        openOn(name);
        assertThat(taken(bank)).containsExactly(offset);
    }

    @Test
    void aBeagleBonesPinIsNeitherAPrefixNorGuessedBetweenTwoLines() {
        beagleBone();
        add("gpiochip3", "gpio-96-127", "P9_42B [ecappwm0]");
        assertFails(() -> openOn("P9_1"), Reason.NO_SUCH_LINE, "P9_1").doesNotContain("Did you mean");
        assertFails(() -> openOn("P9_42"), Reason.AMBIGUOUS_LINE, "P9_42").contains("gpio-32-63", "gpio-96-127");
    }

    @Test
    void anExactNameWins() {
        add("gpiochip2", "1c20800.pinctrl", 224);
        FakeController expander = add("gpiochip3", "expander", "header:5", "PC7");
        open("gpio.clock=PC7", "gpio.data=header:5").close();
        assertThat(taken(expander)).containsExactly(1, 0);
    }

    private FakeController beagleBone() {
        return add(
                "gpiochip2",
                "gpio-32-63",
                names(Map.of(
                        1, "[mmc1_dat1]",
                        6, "P8_3 [mmc1_dat6]",
                        7, "P9_42A [ecappwm0]",
                        12, "P8_12",
                        16, "P9_15A",
                        18, "P9_14 [ehrpwm1a]")));
    }

    private static String[] names(Map<Integer, String> some) {
        String[] names = new String[32];
        Arrays.setAll(names, offset -> some.getOrDefault(offset, ""));
        return names;
    }

    private void openOn(String data) {
        open("gpio.clock=header:4", "gpio.data=" + data).close();
    }
}
