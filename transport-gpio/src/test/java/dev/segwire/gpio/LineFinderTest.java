package dev.segwire.gpio;

import static dev.segwire.gpio.Opened.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.DeviceException.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineFinderTest extends GpioFixture {
    @ParameterizedTest
    @CsvSource({"GPIO4,GPIO5", "gpio4,Gpio5", "4,5", "GPIO4,05", "4,GPIO5"})
    void findsNamesInAnyCaseAndOffsets(String clock, String data) {
        open("gpio.clock=" + clock, "gpio.data=" + data).close();
        assertThat(taken(header)).containsExactly(4, 5);
    }

    @Test
    void anExactMatchWins() {
        FakeController other = add("gpiochip2", "other", "x", "gpio5", "gpio4");
        open("gpio.clock=gpio4", "gpio.data=gpio5").close();
        assertThat(taken(other)).containsExactly(2, 1);
        assertFails(() -> open("gpio.clock=Gpio4", "gpio.data=gpio5"), Reason.AMBIGUOUS_LINE, "Gpio4");
    }

    @Test
    void aNameOnTwoControllersNamesBoth() {
        add("gpiochip10", "expander", "GPIO4", "GPIO5");
        assertFails(() -> open("gpio.clock=GPIO4", "gpio.data=GPIO5"), Reason.AMBIGUOUS_LINE, "GPIO4")
                .containsSubsequence("line 4 of", "gpiochip1 (header)", "line 0 of", "gpiochip10 (expander)")
                .contains("Set gpio.chip");
    }

    @ParameterizedTest
    @ValueSource(strings = {"expander", "EXPANDER", "gpiochip10", "10", "DEV/gpiochip10"})
    void gpioChipChoosesTheController(String choice) {
        FakeController expander = add("gpiochip10", "expander", "GPIO4", "GPIO5");
        String value = choice.replace("DEV", kernel.path("").toString());
        open("gpio.chip=" + value, "gpio.clock=GPIO4", "gpio.data=GPIO5").close();
        assertThat(taken(expander)).containsExactly(0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"refresh=off", "gpio.chip=4", "gpio.chip=gpiochip4", "gpio.chip=/dev/gpiochip4"})
    void aLinkIsFollowedAndIsNotASecondController(String setting) throws IOException {
        Files.createSymbolicLink(kernel.path("gpiochip4"), Path.of("gpiochip1"));
        open(setting, "gpio.clock=GPIO4", "gpio.data=header:5").close();
        assertThat(taken(header)).containsExactly(4, 5);
    }

    @Test
    void offsetsThatTwoControllersHaveAreNotGuessed() {
        assertFails(() -> open("gpio.clock=0", "gpio.data=1"), Reason.AMBIGUOUS_LINE, "line 1")
                .contains("(onboard)", "(header)", "Set gpio.chip");
    }

    @Test
    void aSuggestionIsASpellingAndNeverAnotherLine() {
        assertFails(() -> open("gpio.clock=GPOI17", "gpio.data=GPIO5"), Reason.NO_SUCH_LINE, "GPOI17")
                .contains("Did you mean 'GPIO17'?");
        assertFails(() -> open("gpio.clock=GPIO4", "gpio.data=pwrled"), Reason.NO_SUCH_LINE, "pwrled")
                .contains("Did you mean 'PWR_LED'?");
        assertFails(() -> open("gpio.clock=GPIO4", "gpio.data=GPIO28"), Reason.NO_SUCH_LINE, "GPIO28")
                .doesNotContain("Did you mean")
                .contains("segwire doctor");
    }

    @Test
    void aControllerWithoutNamesAsksForOffsets() {
        add("gpiochip2", "plain", "", "");
        assertFails(() -> open("gpio.chip=plain", "gpio.clock=PA0", "gpio.data=PA1"), Reason.NO_SUCH_LINE, "PA0")
                .contains("give offsets");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GPIO4", "4"})
    void anOffsetPastTheEndGivesTheLimit(String clock) {
        assertFails(() -> open("gpio.clock=" + clock, "gpio.data=28"), Reason.NO_SUCH_LINE, "line 28")
                .contains("below 28");
    }

    @Test
    void anOffsetBesideLinesOfTwoControllersIsNotGuessed() {
        assertFails(() -> open("gpio.clock=GPIO4", "gpio.data=WL_ON,0"), Reason.AMBIGUOUS_LINE, "line 0")
                .contains("(header)", "(onboard)", "LABEL:OFFSET");
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT34C5:00:7", "int34c5:00 : 07", "gpiochip2:7", "2:7", "/dev/gpiochip2:7"})
    void aLabelAndAnOffsetWorkWhateverGpioChipSays(String data) {
        FakeController other = add("gpiochip2", "INT34C5:00", 8);
        open("gpio.chip=header", "gpio.clock=4", "gpio.data=" + data).close();
        assertThat(taken(header)).containsExactly(4);
        assertThat(taken(other)).containsExactly(7);
    }

    @Test
    void aWrongLabelOrOffsetIsExplained() {
        assertFails(() -> open("gpio.clock=hat:1", "gpio.data=GPIO5"), Reason.NO_SUCH_DEVICE, "hat")
                .contains("(onboard)", "(header)");
        assertFails(() -> open("gpio.clock=onboard:2", "gpio.data=GPIO5"), Reason.NO_SUCH_LINE, "line 2")
                .contains("(onboard)", "below 2");
        add("gpiochip2", "onboard", 2);
        assertFails(() -> open("gpio.clock=onboard:1", "gpio.data=GPIO5"), Reason.AMBIGUOUS_LINE, "line 1");
    }

    @Test
    void aWrongControllerIsExplained() {
        Path file = kernel.path("notes");
        kernel.add("notes", new FakeKernel.File() {});
        assertFails(() -> open("gpio.chip=hat", "gpio.clock=4", "gpio.data=5"), Reason.NO_SUCH_DEVICE, "hat")
                .contains("(onboard)", "(header)");
        assertFails(() -> open("gpio.chip=" + file, "gpio.clock=4", "gpio.data=5"), Reason.NO_SUCH_DEVICE, file)
                .contains("not a GPIO controller");
        assertFails(() -> open("gpio.chip=/none", "gpio.clock=4", "gpio.data=5"), Reason.NO_SUCH_DEVICE, "/none")
                .contains("no such device", "Set gpio.chip");
    }

    @Test
    void aForbiddenControllerMattersOnlyIfItMayHaveTheLine() {
        Path forbidden = kernel.path("gpiochip0");
        kernel.refusals.put(forbidden.toString(), FakeKernel.EACCES);
        open("gpio.clock=GPIO4", "gpio.data=GPIO5").close();
        open("gpio.chip=header", "gpio.clock=4", "gpio.data=5").close();
        assertFails(() -> open("gpio.clock=WL_ON", "gpio.data=PWR_LED"), Reason.NO_PERMISSION, forbidden);
        assertFails(() -> open("gpio.clock=4", "gpio.data=5"), Reason.NO_PERMISSION, forbidden);
        assertFails(() -> open("gpio.chip=onboard", "gpio.clock=0", "gpio.data=1"), Reason.NO_PERMISSION, forbidden);
    }
}
