package dev.segwire.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.segwire.SleepMode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes on the wire, against the datasheet's tables. */
@ParameterizedClass
@ValueSource(strings = {"ms1650", "tm1650", "fd650", "aip650", "hd2015"})
class Tm1650CommandsTest extends OnOneVariant {
    Tm1650CommandsTest(String variant) {
        super(variant);
    }

    @Test
    void firstUpdateWritesAllOfRamAndThenSwitchesOn() {
        assertThat(board.frames(() -> display.show("12.34")))
                .containsExactly("68 06", "6a db", "6c 4f", "6e 66", "48 41");
        assertThat(board.frames(() -> display.show("12.35"))).containsExactly("6e 6d");
    }

    @Test
    void brightestIsCodeZero() {
        display.show("8");
        List<String> controls = List.of("11", "21", "31", "41", "51", "61", "71", "01");
        for (int i = 0; i < 8; i++) {
            int level = i + 1;
            assertThat(board.frames(() -> display.setBrightness(level)))
                    .containsExactly("68 7f", "6a 00", "6c 00", "6e 00", "48 " + controls.get(i));
        }
    }

    @Test
    void brightnessAfterAPowerDipLightsNoGarbage() {
        display.show("1");
        board.chip().powerCycle();
        board.advance(100);
        display.setBrightness(2);
        assertThat(board.chip().isOn()).isTrue();
        assertThat(board.ram()).isEqualTo("06");
    }

    @Test
    void onAfterOffInitialisesAgain() {
        display.show("1");
        assertThat(board.frames(() -> display.update(() -> {
                    display.show("2");
                    display.off();
                })))
                .containsExactly("48 40", "68 5b");
        assertThat(board.frames(display::on)).containsExactly("68 5b", "6a 00", "6c 00", "6e 00", "48 41");
    }

    @Test
    void offAsTheFirstCallGoesDarkFirst() {
        assertThat(board.frames(display::off)).containsExactly("48 40", "68 00", "6a 00", "6c 00", "6e 00");
    }

    @Test
    void sleepKeepsTheOnBit() {
        display.show("1");
        SleepMode sleep = display.sleepMode().orElseThrow();
        assertThat(board.frames(sleep::enter)).containsExactly("68 06", "6a 00", "6c 00", "6e 00", "48 45");
        assertThat(sleep.isAsleep()).isTrue();
        assertThat(board.frames(sleep::leave)).containsExactly("68 06", "6a 00", "6c 00", "6e 00", "48 41");
        assertThat(sleep.isAsleep()).isFalse();
    }

    @Test
    void sevenSegmentModeHasNoDots() {
        try (Board seven = Board.of("segment-mode=7 chip=" + variant)) {
            assertThat(seven.frames(() -> seven.display.show("1.2")))
                    .containsExactly("68 06", "6a 08", "6c 5b", "6e 00", "48 49");
            assertThatIllegalArgumentException().isThrownBy(() -> seven.display.writeRam(0, 0x80));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rise", "fall"})
    void theAckMayEndAtEitherEdgeOfTheNinthClock(String edge) {
        try (Board either = Board.of("sim.ack-edge=" + edge + " chip=" + variant)) {
            assertThat(either.pinCalls(() -> either.display.show("12.34")))
                    .isEqualTo(board.pinCalls(() -> display.show("12.34")));
            assertThat(either.ram()).isEqualTo("06 db 4f 66");
        }
    }

    @Test
    void keysAreReadWith4F() {
        display.show("1");
        assertThat(board.frames(() -> display.keypad().orElseThrow().poll())).containsExactly("4f 2e");
    }
}
