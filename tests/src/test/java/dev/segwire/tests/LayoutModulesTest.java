package dev.segwire.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.Bitmap;
import dev.segwire.Led;
import dev.segwire.MatrixLayout;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matrices of several modules. A TM1640 has 16 grids, and an unturned module's top left pixel is its LED 0:0. */
class LayoutModulesTest {
    /** Each module is given by its chip and by the corner of it that is at the top left, with / between rows. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            modules=6x1                                        | 0↖ 1↖ 2↖ 3↖ 4↖ 5↖
            first-module=right                                 | 5↖ 4↖ 3↖ 2↖ 1↖ 0↖
            modules=3x2                                        | 0↖ 1↖ 2↖ / 3↖ 4↖ 5↖
            modules=3×2 snake=on                               | 0↖ 1↖ 2↖ / 5↖ 4↖ 3↖
            modules=2X3 snake=turned                           | 0↖ 1↖ / 3↘ 2↘ / 4↖ 5↖
            modules=3x2 first-module=right                     | 2↖ 1↖ 0↖ / 5↖ 4↖ 3↖
            modules=3x2 first-module=bottom-right              | 5↖ 4↖ 3↖ / 2↖ 1↖ 0↖
            modules=3x2 first-module=bottom-left snake=turned  | 5↘ 4↘ 3↘ / 0↖ 1↖ 2↖
            modules=3x2 first-module=top-right snake=on        | 2↖ 1↖ 0↖ / 3↖ 4↖ 5↖
            module-rotate=90                                   | 0↗ 1↗ 2↗ 3↗ 4↗ 5↗
            modules=3x2 module-rotate=270 snake=turned         | 0↙ 1↙ 2↙ / 5↗ 4↗ 3↗
            modules=3x2 module-rotate=0,0,0,180,180,180        | 0↖ 1↖ 2↖ / 3↘ 4↘ 5↘
            modules=3x2 module-rotate=0,90                     | 0↖ 1↗ 2↖ / 3↗ 4↖ 5↗
            modules=3x2 rotate=90                              | 2↗ 5↗ / 1↗ 4↗ / 0↗ 3↗
            """)
    void modulesStandWhereTheKeysSay(String keys, String expected) {
        MatrixLayout layout = layout("layout=matrix-8x8 sim.chips=6" + (" " + keys).replace(" ", " layout."));
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < layout.height(); y += 8) {
            List<String> row = new ArrayList<>();
            for (int x = 0; x < layout.width(); x += 8) {
                Led led = layout.pixel(x, y).get(0);
                int corner = List.of("0:0", "7:0", "0:7", "7:7").indexOf(led.grid() % 16 + ":" + led.bit());
                row.add(led.grid() / 16 + "↖↗↙↘".substring(corner, corner + 1));
            }
            rows.add(String.join(" ", row));
        }
        assertThat(String.join(" / ", rows)).isEqualTo(expected);
    }

    @Test
    void aPictureReachesTheChipsOfASnake() {
        try (Board board =
                Board.of("chip=tm1640 layout=matrix-8x8 sim.chips=4 layout.modules=2x2 layout.snake=turned")) {
            board.matrix().show(Bitmap.of(16, 16, (x, y) -> x == 1 && y == 10));
            assertThat(board.sim.chips().get(3).ram()).startsWith(0, 0, 0, 0, 0, 0, 0x20, 0);
            assertThat(board.ram().replace("00 ", "")).isEqualTo("20");
        }
    }

    @Test
    void anExceptionOnTheFirstModuleIsRepeatedUnlessALaterOneHasItsOwn() {
        MatrixLayout layout = layout(
                "layout=matrix-8x8 sim.chips=4 layout.pixel.1.2=9:4 layout.pixel.17.2=42:0 layout.indicator.x=57:4");
        assertThat(List.of(layout.pixel(1, 2), layout.pixel(9, 2), layout.pixel(17, 2), layout.pixel(25, 2)))
                .hasToString("[[9:4], [25:4], [42:0], [49:2]]");
    }

    @Test
    void aSwapIsUndoneWholeWhereHalfOfItCannotBeRepeated() {
        MatrixLayout layout = layout(
                "layout=matrix-8x8 sim.chips=2 layout.pixel.0.0=0:1 layout.pixel.0.1=0:0" + " layout.pixel.8.1=16:1");
        assertThat(List.of(layout.pixel(8, 0), layout.pixel(8, 1))).hasToString("[[16:0], [16:1]]");
    }

    @Test
    void aTileThatSpansChipsIsOneModule() {
        MatrixLayout layout = layout("layout=lolin-8x8 sim.chips=4 layout.height=16 layout.first-module=right");
        assertThat(List.of(layout.pixel(0, 0), layout.pixel(0, 8), layout.pixel(8, 0), layout.pixel(15, 15)))
                .hasToString("[[39:0], [55:0], [7:0], [16:7]]");
    }

    private static MatrixLayout layout(String settings) {
        return (MatrixLayout) Board.INSTALLED
                .check(Board.config("chip=tm1640 " + settings))
                .connection()
                .layout();
    }
}
