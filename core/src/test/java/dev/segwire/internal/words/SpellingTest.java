package dev.segwire.internal.words;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.spi.Messages;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            brigthness       | brightness refresh           | brightness
            birghtnes        | brightness refresh           | brightness
            gpio.clk         | gpio.clock gpio.chip         | gpio.clock
            layout.digitordr | layout.digit-order layout.digits | layout.digit-order
            rom              | ram picture                  | ram
            of               | on off                       | off
            7segmnet         | 7-segment 14-segment         | 7-segment
            matirx-8x8       | matrix-16x8 matrix-8x8       | matrix-8x8
            robotdyn         | robotdyn-6 iottimer          | robotdyn-6
            tm1604           | tm1640 tm1650 ms1640         | tm1640
            tm16400          | tm1640 tm1650 ms1640         | tm1640
            tm164o           | tm1640 tm1650 ms1640         | tm1640
            tn1640           | tm1640 tm1650 ms1640         | tm1640
            mx7219           | max7219 max7221              | max7219
            GPOI4            | GPIO4 GPIO5 GPIO14           | GPIO4
            GPI04            | GPIO4 GPIO5 GPIO14           | GPIO4
            GPIO04           | GPIO4 GPIO5 GPIO14           | GPIO4
            gpio4            | GPIO4 GPIO5 GPIO14           | GPIO4
            BMC4             | BCM4 BCM5                    | BCM4
            """)
    void aSlipGetsItsName(String typed, String valid, String meant) {
        assertThat(Messages.suggest(typed, List.of(valid.split(" ")))).startsWith("Did you mean '" + meant + "'? ");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            GPIO4        | GPIO5
            GPIO4        | GPIO14
            GPIO4        | GPIO44
            GPIO12       | GPIO21
            GPIO1_12     | GPIO11_2
            GPIO         | GPIO4 GPIO5
            PC7          | PD7
            GPIO3_B1     | GPIO3_C1
            TXD0         | RXD0
            UART_TXD     | UART_RXD
            SDA1         | SCL1
            SPI_MOSI     | SPI_MISO
            tm1637       | tm1640 tm1638
            tm1650       | ms1650
            fd655        | fd6551 fd650
            max7219      | max7221
            gm1640       | tm1640 gn1640
            robotdyn-6   | iottimer clock
            matrix-8x16  | matrix-16x8
            led9         | led1
            layout.width | layout.height
            spi          | sim i2c gpio
            no           | on off
            x            | a
            -            | a
            """)
    void anotherThingIsNeverOffered(String typed, String valid) {
        assertThat(Messages.suggest(typed, List.of(valid.split(" "))))
                .isEqualTo("Choose from: " + valid.replace(" ", ", ") + ".");
    }

    @Test
    void aLongListIsLeftOut() {
        List<String> lines = IntStream.range(5, 54).mapToObj(n -> "GPIO" + n).toList();
        assertThat(Messages.suggest("GPIO4", lines)).isEmpty();
        assertThat(Messages.suggest("GIPO17", lines)).isEqualTo("Did you mean 'GPIO17'?");
    }
}
