package dev.segwire.tests;

import static dev.segwire.Animation.Outcome.CANCELLED;
import static dev.segwire.Animation.Outcome.FINISHED;
import static dev.segwire.tests.Watch.digits;
import static dev.segwire.tests.Watch.film;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segwire.Animation;
import dev.segwire.ClockStyle;
import dev.segwire.DateStyle;
import dev.segwire.TimeStyle;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Content that keeps time by itself. */
class ClockTest {
    @Test
    void itChangesOnTheMinuteAndBlinksOnTheHalfSecond() {
        try (Board board = Board.of("chip=ms1650 layout=clock")) {
            Clock clock = new Wall(board, "2026-12-24T09:59:59.300Z");
            Animation running = board.display.runClock(clock, ClockStyle.DEFAULT.withBlink());
            assertThat(film(board, 8)).isEqualTo("09.59 09.59 0959 0959 0959 0959 0959 10.00");
            board.advance(500);
            running.cancel();
            assertThat(digits(board)).isEqualTo("10.00");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "6, HOURS_24, false, 2",
        "6, HOURS_24_SECONDS, false, 120",
        "4, HOURS_24_SECONDS, false, 2",
        "4, HOURS_24, true, 240"
    })
    void itWakesOnlyWhenThePictureChanges(int digits, TimeStyle time, boolean blinks, int wakings) {
        try (Board board = Board.of("chip=tm1640 refresh=off layout.digits=" + digits)) {
            Wall clock = new Wall(board, "2026-12-24T09:00:00.1Z");
            board.display.runClock(clock, blinks ? ClockStyle.of(time).withBlink() : ClockStyle.of(time));
            board.advance(120_000);
            assertThat(clock.readings - 1).isEqualTo(wakings);
        }
    }

    @Test
    void itFollowsAStepOrANewZoneWithinARefresh() {
        try (Board board = Board.of("chip=ms1650 refresh=1s")) {
            Wall clock = new Wall(board, "2026-12-24T09:00:00Z");
            board.display.runClock(clock, ClockStyle.DEFAULT);
            clock.zone = ZoneId.of("Asia/Kolkata");
            board.advance(1010);
            assertThat(digits(board)).isEqualTo("14.30");
            clock.start = clock.start.minusMillis(3_602_300);
            board.advance(1000);
            assertThat(digits(board)).isEqualTo("13.29");
            assertThat(film(board, 4)).isEqualTo("13.29 13.29 13.29 13.30");
        }
    }

    @Test
    void aDateTurnsAtMidnightBesideAClock() {
        try (Board board = Board.of("chip=tm1640 layout.digits=8")) {
            Clock clock = new Wall(board, "2026-12-31T23:59:59.9Z");
            board.digits().field(0, 4).runDate(clock, DateStyle.DAY_MONTH);
            Animation time = board.digits().field(4, 4).runClock(clock, ClockStyle.DEFAULT);
            assertThat(film(board, 2)).isEqualTo("31.1223.59 01.0100.00");
            board.digits().field(4, 1).show("1");
            assertThat(time.completion()).isCompletedWithValue(CANCELLED);
        }
    }

    @Test
    void aCountdownShowsZeroOnlyAsItEnds() throws InterruptedException {
        try (Board board = Board.of("chip=ms1650");
                Board dotless = Board.of("chip=ms1650 layout=clock")) {
            Animation tenths = board.display.runCountdown(ofMillis(300), 1);
            assertThat(film(board, 4)).isEqualTo("__0.3 __0.2 __0.1 __0.0");
            assertThat(tenths.completion()).isCompletedWithValue(FINISHED);

            Animation seconds = dotless.display.runCountdown(ofMillis(60_200), 1);
            assertThat(film(dotless, 3)).isEqualTo("_1.01 _1.01 _1.00");
            dotless.advance(59_800);
            assertThat(digits(dotless)).isEqualTo("_0.01");
            assertThat(seconds.await()).isEqualTo(FINISHED);
            assertThat(digits(dotless)).isEqualTo("_0.00");
        }
    }

    @Test
    void onTwoDigitsACountdownsLastMinuteIsInSeconds() {
        try (Board board = Board.of("chip=tm1640 layout.digits=2")) {
            board.display.runCountdown(ofMillis(60_100), 0);
            assertThat(digits(board)).isEqualTo("1'");
            board.advance(1150);
            assertThat(digits(board)).isEqualTo("59");
            board.advance(59_000);
            assertThat(digits(board)).isEqualTo("_0");
        }
    }

    @Test
    void aDateGivesUpItsSeparatorsBeforeItsYear() {
        try (Board board = Board.of("chip=tm1640 layout.digits=6 layout.dots=none")) {
            board.display.runDate(new Wall(board, "2026-12-24T12:00:00Z"), DateStyle.DAY_MONTH_YEAR);
            assertThat(digits(board)).isEqualTo("241226");
        }
    }

    @Test
    void whatIsRefusedLeavesTheClockRunning() {
        try (Board board = Board.of("chip=ms1650")) {
            Animation running = board.display.runClock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC), ClockStyle.DEFAULT);
            assertThatIllegalArgumentException().isThrownBy(() -> board.display.runCountdown(ofMillis(1), 4));
            assertThatIllegalArgumentException().isThrownBy(() -> board.display.runCountdown(Duration.ZERO, 0));
            assertThat(running.isRunning()).isTrue();
            assertThat(digits(board)).isEqualTo("00.00");
        }
    }

    @Test
    void anErrorInAStepFailsThatAnimationAlone() {
        try (Log log = new Log();
                Board board = Board.of("chip=ms1650")) {
            Wall clock = new Wall(board, "2026-12-24T09:00:00Z");
            Animation running = board.display.runClock(clock, ClockStyle.DEFAULT.withBlink());
            board.digits().field(0, 1).setBlinking(ofMillis(200));
            clock.broken = true;
            assertThatThrownBy(running::await).isInstanceOf(LinkageError.class);
            assertThat(running.isRunning()).isFalse();
            assertThat(film(board, 2)).isEqualTo("_9.00 09.00");
            assertThat(log.lines).singleElement().asString().contains("animation failed");
        }
    }

    /** A clock that runs in a board's time. */
    static final class Wall extends Clock {
        private final Board board;
        private final long origin;
        Instant start;
        ZoneId zone = ZoneOffset.UTC;
        int readings;
        boolean broken;

        Wall(Board board, String start) {
            this.board = board;
            this.origin = board.sim.scheduler().nanos();
            this.start = Instant.parse(start);
        }

        @Override
        public Instant instant() {
            if (broken) {
                throw new LinkageError("no time zones");
            }
            readings++;
            return start.plusNanos(board.sim.scheduler().nanos() - origin);
        }

        @Override
        public ZoneId getZone() {
            return zone;
        }

        @Override
        public Clock withZone(ZoneId other) {
            throw new UnsupportedOperationException();
        }
    }
}
