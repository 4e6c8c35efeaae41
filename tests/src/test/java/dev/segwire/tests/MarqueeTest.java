package dev.segwire.tests;

import static dev.segwire.Animation.Outcome.CANCELLED;
import static dev.segwire.Animation.Outcome.FINISHED;
import static dev.segwire.tests.Watch.film;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.segwire.Animation;
import dev.segwire.Display;
import dev.segwire.ScrollStyle;
import dev.segwire.TextStyle;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MarqueeTest {
    private static final ScrollStyle QUICK = ScrollStyle.DEFAULT.withStep(ofMillis(100));
    private static final ScrollStyle TICKER = QUICK.forever().withGap(1).withHandover();

    private final Board board = Board.of("chip=tm1640 layout.digits=3");
    private final Display display = board.display;

    @AfterEach
    void close() {
        board.close();
    }

    @Test
    void aLoopThatShowsTheSameLongTextReachesItsEnd() {
        TextStyle style = TextStyle.DEFAULT.withScroll(QUICK.forever());
        Animation first = display.show("1234", style);
        List<String> seen = new ArrayList<>();
        for (int poll = 0; poll < 8; poll++) {
            assertThat(display.show(CharBuffer.wrap("1234"), style)).isSameAs(first);
            seen.add(film(board, 1));
        }
        assertThat(seen).containsExactly("__1", "_12", "123", "234", "34_", "4__", "___", "__1");
    }

    @Test
    void anotherTextOrStyleStartsAfresh() {
        StringBuilder text = new StringBuilder("12");
        Animation first = display.scroll(text, QUICK);
        board.advance(100);
        display.scroll(text.append('3'), QUICK);
        assertThat(film(board, 2)).isEqualTo("__1 _12");
        display.scroll(text, QUICK.forever());
        assertThat(film(board, 1)).isEqualTo("__1");
        assertThat(first.completion()).isCompletedWithValue(CANCELLED);
    }

    @Test
    void itWrapsRoundWithAGapAndTheLastPassRunsOut() {
        Animation twice = display.scroll("1234", QUICK.withGap(1).withTimes(2));
        assertThat(film(board, 12)).isEqualTo("__1 _12 123 234 34_ 4_1 _12 123 234 34_ 4__ ___");
        assertThat(twice.completion()).isCompletedWithValue(FINISHED);
        display.scroll("1", QUICK.withGap(0).forever());
        assertThat(film(board, 4)).isEqualTo("__1 _11 111 111");
        display.scroll("1", QUICK.withGap(4).forever());
        assertThat(film(board, 6)).isEqualTo("__1 _1_ 1__ ___ ___ __1");
    }

    @Test
    void itPausesAtEitherEndAndRunsEitherWay() {
        ScrollStyle resting = QUICK.withPauses(ofMillis(200), ofMillis(100));
        display.scroll("1234", resting);
        assertThat(film(board, 10)).isEqualTo("__1 _12 123 123 123 234 234 34_ 4__ ___");
        display.scroll("1234", resting.withReverse());
        assertThat(film(board, 10)).isEqualTo("4__ 34_ 234 234 123 123 123 _12 __1 ___");
    }

    @Test
    void itTakesTheLatestTextAtTheEndOfAPass() {
        Animation ticker = display.scroll("123", TICKER);
        assertThat(film(board, 1)).isEqualTo("__1");
        display.scroll("88", TICKER);
        assertThat(display.scroll("45", TICKER)).isSameAs(ticker);
        assertThat(film(board, 8)).isEqualTo("_12 123 23_ 3_4 _45 45_ 5_4 _45");
    }

    @Test
    void textThatFitsWaitsTooAndThenStandsStill() {
        TextStyle style = TextStyle.DEFAULT.withAlign(TextStyle.Align.RIGHT).withScroll(TICKER);
        Animation ticker = display.show("1234", style);
        assertThat(film(board, 1)).isEqualTo("__1");
        display.show("8888", style);
        display.show("8", style);
        assertThat(display.show("56", style)).isSameAs(ticker);
        assertThat(film(board, 7)).isEqualTo("_12 123 234 34_ 4__ _56 _56");
        assertThat(ticker.completion()).isCompletedWithValue(FINISHED);
        display.show("7", style);
        assertThat(film(board, 1)).isEqualTo("__7");

        display.show("1234", style);
        display.show("8", style);
        display.show("1234", style);
        assertThat(film(board, 7)).isEqualTo("__1 _12 123 234 34_ 4_1 _12");
    }

    @Test
    void aWaitingTextIsWithdrawnByTheRunningOneOrByAFailedUpdate() {
        display.scroll("12", TICKER);
        display.scroll("88", TICKER);
        display.scroll("12", TICKER);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> display.update(() -> {
                    display.scroll("99", TICKER);
                    display.setBrightness(0);
                }));
        assertThat(film(board, 5)).isEqualTo("__1 _12 12_ 2_1 _12");
    }

    @Test
    void aTextThatGoesTheOtherWayWaitsForAnEmptyDisplay() {
        Animation scroll = display.scroll("1", QUICK.withGap(0));
        display.scroll("2", QUICK.withReverse().withHandover());
        assertThat(film(board, 7)).isEqualTo("__1 _1_ 1__ 2__ _2_ __2 ___");
        assertThat(scroll.completion()).isCompletedWithValue(FINISHED);
    }

    @Test
    void nothingWithNoGapStillTakesItsTime() {
        Animation empty = display.scroll("", QUICK.withGap(0).withTimes(3));
        board.advance(350);
        assertThat(empty.isRunning()).isTrue();
        board.advance(100);
        assertThat(empty.isRunning()).isFalse();
        assertThatIllegalArgumentException().isThrownBy(() -> QUICK.withGap(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> QUICK.withPauses(ZERO, ofMillis(-1)));
    }
}
