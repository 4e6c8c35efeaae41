package dev.segwire.tests;

import static dev.segwire.Animation.Outcome.FINISHED;
import static dev.segwire.tests.Watch.film;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.segwire.Animation;
import dev.segwire.Bitmap;
import dev.segwire.Config;
import dev.segwire.DateStyle;
import dev.segwire.MatrixDisplay;
import dev.segwire.Region;
import dev.segwire.ScrollStyle;
import dev.segwire.TextStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lines of text, shapes and regions, on 6 by 5 pixels with a font that is 2 high. */
class RegionTest {
    private static final ScrollStyle QUICK = ScrollStyle.DEFAULT.withStep(ofMillis(100));

    private final Board board;
    private final MatrixDisplay matrix;

    RegionTest(@TempDir Path folder) throws IOException {
        Path font = Files.writeString(folder.resolve("own.font"), "type = pixels\n: i L\n@ @.\n@ @@\n");
        board = new Board(Config.of("chip=tm1640", "layout=matrix-8x8", "layout.grid-order=0-5", "layout.bit-order=0-4")
                .with("font", font.toString()));
        matrix = board.matrix();
    }

    @AfterEach
    void close() {
        board.close();
    }

    private String rows() {
        return board.pixels().replace('\n', ' ');
    }

    @Test
    void eachLineIsAlignedAndThoseWithNoRoomAreLeftOut() {
        matrix.show("Li\r\ni\n", TextStyle.DEFAULT.withAlign(TextStyle.Align.RIGHT));
        assertThat(rows()).isEqualTo("..@..@ ..@@.@ ...... .....@ .....@");
        matrix.show("L\ni\nL");
        assertThat(rows()).isEqualTo("@..... @@.... ...... @..... @.....");
        assertThat(List.of("L\ni\n", "L\ni\nL", "i\nLLL")).map(matrix::fits).containsExactly(true, false, false);
        matrix.clear();
        matrix.region(0, 0, 6, 4).show("L\ni");
        assertThat(rows()).isEqualTo("@..... @@.... @..... @..... ......");
    }

    @Test
    void linesScrollTogetherOrElseInTurn() {
        matrix.scroll("L\ni", QUICK);
        assertThat(film(board, 2, this::rows)).endsWith("....@. ....@@ ...... ....@. ....@.");
        matrix.clear();
        matrix.region(0, 0, 6, 2).scroll("i\ni", QUICK);
        assertThat(film(board, 6, this::rows)).endsWith("@....@ @....@ ...... ...... ......");
    }

    @Test
    void textAtAPositionReplacesOnlyItsOwnBox() {
        matrix.fillRectangle(0, 0, 6, 5, true);
        matrix.drawText(1, 1, "Li");
        matrix.drawText(-1, 4, "L");
        matrix.drawText(Integer.MAX_VALUE, Integer.MIN_VALUE, "L\nL");
        assertThat(rows()).isEqualTo("@@@@@@ @@..@@ @@@.@@ @@@@@@ .@@@@@");
    }

    @Test
    void linesAndRectanglesAreClipped() {
        matrix.drawLine(5, 2, 0, 0, true);
        matrix.drawLine(0, 4, 0, 4, true);
        assertThat(rows()).isEqualTo("@@.... ..@@.. ....@@ ...... @.....");
        matrix.clear();
        matrix.drawLine(Integer.MIN_VALUE, Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, true);
        matrix.drawLine(4, -9, 4, 1, true);
        assertThat(rows()).isEqualTo("@...@. .@..@. ..@... ...@.. ....@.");
        matrix.fillRectangle(-1, -1, Integer.MAX_VALUE, Integer.MAX_VALUE, true);
        matrix.drawRectangle(1, 1, 9, 3, false);
        matrix.drawRectangle(0, 0, 0, 5, false);
        assertThat(rows()).isEqualTo("@@@@@@ @..... @.@@@@ @..... @@@@@@");
        assertThatIllegalArgumentException().isThrownBy(() -> matrix.fillRectangle(0, 0, -1, 1, true));
    }

    @Test
    void regionsAreWrittenScrolledAndBlinkedOnTheirOwn() {
        Region top = matrix.region(1, 0, 3, 2);
        Region bottom = matrix.region(2, 3, 4, 2);
        Animation scroll = top.scroll("L", QUICK.forever());
        bottom.setBlinking(ofMillis(200));
        bottom.show(Bitmap.of("@@@@@@", "@.....", "@@@@@@"));
        matrix.setPixel(0, 2, true);
        assertThat(film(board, 2, this::rows))
                .containsExactly("...@.. ...@.. @..... ..@@@@ ..@...", "..@... ..@@.. @..... ...... ......");
        assertThat(matrix.region(1, 0, 3, 2).scroll("L", QUICK.forever())).isSameAs(scroll);
        matrix.drawLine(0, 0, 1, 0, true);
        assertThat(scroll.isRunning()).isFalse();
        assertThatIllegalArgumentException().isThrownBy(() -> top.setPixel(3, 0, true));
        for (int[] off : new int[][] {{-1, 0, 1, 1}, {0, 0, 0, 1}, {1, 0, 6, 1}, {0, 1, 1, Integer.MAX_VALUE}}) {
            assertThatIllegalArgumentException().isThrownBy(() -> matrix.region(off[0], off[1], off[2], off[3]));
        }
    }

    @Test
    void framesPlayForTheirOwnTimes() {
        List<Bitmap.Frame> frames = List.of(
                new Bitmap.Frame(Bitmap.of("@"), ofMillis(200)), new Bitmap.Frame(Bitmap.of(".", "@"), ofMillis(100)));
        Animation twice = matrix.play(frames, 2);
        assertThat(film(board, 7, board::ram)).containsExactly("01", "01", "02", "01", "01", "02", "02");
        assertThat(twice.completion()).isCompletedWithValue(FINISHED);
        matrix.show(Bitmap.of("@@"));
        matrix.showFor(ofMillis(400), () -> matrix.play(frames));
        assertThat(film(board, 5, board::ram)).containsExactly("01", "01", "02", "01", "01 01");
        assertThatIllegalArgumentException().isThrownBy(() -> matrix.play(List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> matrix.play(frames, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> new Bitmap.Frame(Bitmap.of(), ofMillis(0)));
    }

    @Test
    void theSmallFontServesLowRegionsAndDates() {
        try (Board large = Board.of("chip=tm1640 layout=matrix-16x8");
                Board small = Board.of("chip=tm1640 layout=matrix-16x8 font=3x5")) {
            large.matrix().region(0, 1, 16, 5).show("12");
            small.display.show("12");
            assertThat(large.pixels()).isEqualTo(small.pixels()).contains("@");
            large.display.showDate(LocalDate.of(2026, 12, 20), DateStyle.DAY_MONTH);
            small.display.showTime(LocalTime.of(20, 12));
            assertThat(large.pixels()).isEqualTo(small.pixels());
        }
    }
}
