package dev.segwire.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.segwire.ConfigException;
import dev.segwire.MatrixLayout;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts that name no chip, on chips whose rows are two bytes or whose segments are in another order. */
class LayoutOnChipsTest {
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            chip=tm1638                                    | 12.3  | 06 00 db 00 4f
            chip=tm1638 layout.digits=2                    | 123   | 06 00 5b
            chip=tm1638 layout=clock                       | 12:34 | 06 00 db 00 4f 00 66
            chip=tm1638 layout=clock layout.rotate=180     | 12:34 | 74 00 f9 00 5b 00 30
            chip=tm1638 layout.segment-order=2-9           | 8.    | fc 03
            chip=tm1638 layout=common-anode                | 1-------1- | 00 00 01 01 01 01 00 00 00 00 00 00 fe 02
            chip=tm1638 sim.chips=2 layout=clock           | 11:1111: | 06 00 86 00 06 00 06 00 00 00 00 00 00 00 00 00 06 00 86
            chip=tm1628                                    | 12345678 | 06 00 5b 00 4f 00 66 00 6d 00 7d 00 07
            chip=ht16k33 layout=14-segment                 | 1.-   | 06 40 c0
            chip=ht16k33 layout=clock                      | 12:34 | 06 00 db 00 4f 00 66
            chip=max7219 layout.digit-order=0-3            | 12.3  | 30 ed 79
            chip=max7219 layout=14-segment                 | 1.-   | 06 40 c0
            chip=fd6551                                    | 12345 | 06 5b 4f 66 6d
            """)
    void digits(String settings, String text, String ram) {
        try (Board board = Board.of(settings)) {
            board.display.show(text);
            assertThat(board.ram()).isEqualTo(ram);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            chip=tm1638 layout=matrix-8x8                          | 8   | 8  | [0:0], [14:0], [14:7]
            chip=ht16k33 layout=matrix-8x8                         | 8   | 8  | [0:0], [14:0], [14:7]
            chip=ht16k33 layout=matrix-16x8                        | 16  | 8  | [0:0], [15:0], [15:7]
            chip=ht16k33 layout.type=matrix layout.grids=rows layout.bit-order=0-15 | 16 | 8 | [0:0], [1:7], [15:7]
            chip=tm1628 layout.type=matrix layout.bit-order=0-9    | 7   | 10 | [0:0], [12:0], [13:1]
            chip=max7219 bus.chips=64 layout=matrix-8x8            | 512 | 8  | [0:0], [511:0], [511:7]
            chip=max7219 bus.chips=4 layout=fc-16                  | 32  | 8  | [24:7], [0:0], [7:0]
            chip=max7219 bus.chips=64 layout=fc-16 layout.modules=8x8 | 64 | 64 | [56:7], [0:0], [455:0]
            chip=tm1650 sim.chips=2 layout=matrix-8x8              | 8   | 8  | [0:0], [7:0], [7:7]
            """)
    void theTopLeftTopRightAndBottomRightOfAMatrix(String settings, int width, int height, String corners) {
        var layout = (MatrixLayout)
                Board.INSTALLED.check(Board.config(settings)).connection().layout();
        assertThat(List.of(layout.width(), layout.height())).containsExactly(width, height);
        assertThat(List.of(layout.pixel(0, 0), layout.pixel(width - 1, 0), layout.pixel(width - 1, height - 1)))
                .hasToString("[" + corners + "]");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            chip=tm1638 layout=14-segment         | needs 14 segment lines, but the tm1638 has 10
            chip=tm1638 layout=matrix-16x8        | needs 16 grids of eight LEDs, but the tm1638 has 8
            chip=tm1638 layout.digits=9           | at most 8
            chip=tm1638 layout.digit-order=0-3    | on bit 2 of grid 1, which the tm1638 cannot light
            chip=tm1638 layout.indicator.a=0:8    | bits 8 to 15 are those of the next grid
            chip=ht16k33 layout=common-anode layout.segments=14 | needs 14 grids, but the ht16k33 has 8
            chip=fd6551 layout=clock              | the colon after digit 1 on bit 7 of grid 1
            """)
    void whatAChipCannotDoIsRefused(String settings, String cause) {
        assertThatExceptionOfType(ConfigException.class)
                .isThrownBy(() -> Board.INSTALLED.check(Board.config(settings)))
                .satisfies(
                        e -> assertThat(e.problems()).singleElement().asString().contains(cause));
    }
}
