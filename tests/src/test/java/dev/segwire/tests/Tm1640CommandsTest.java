package dev.segwire.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.segwire.Display;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes on the wire, against the datasheets' tables. */
@ParameterizedClass
@ValueSource(strings = {"tm1640", "ms1640", "sg1640", "cms1640", "aip1640", "gn1640", "hbs640"})
class Tm1640CommandsTest extends OnOneVariant {
    Tm1640CommandsTest(String variant) {
        super(variant);
    }

    @Test
    void firstUpdateWritesAllOfRamAndThenSwitchesOn() {
        assertThat(board.frames(() -> display.show("12")))
                .containsExactly("40", "c0 06 5b 00 00 00 00 00 00 00 00 00 00 00 00 00 00", "8b");
    }

    @Test
    void restartSendsNothingBeforeThePictureAndNeverSwitchesOff() {
        display.show("12");
        display.close();
        try (Display again = board.reopen()) {
            assertThat(board.frames(() -> {
                        again.setBrightness(8);
                        again.on();
                        board.advance(10_000);
                    }))
                    .isEmpty();
            assertThat(board.frames(() -> again.show("12")))
                    .containsExactly("40", "c0 06 5b 00 00 00 00 00 00 00 00 00 00 00 00 00 00", "8f");
        }
    }

    @Test
    void brightnessLevels() {
        display.show("8");
        List<String> controls = List.of("88", "89", "8a", "8b", "8c", "8d", "8e", "8f");
        for (int i = 0; i < 8; i++) {
            int level = i + 1;
            assertThat(board.frames(() -> display.setBrightness(level)))
                    .containsExactly("40", "c0 7f 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00", controls.get(i));
            assertThat(display.brightness()).isEqualTo(level);
        }
        assertThatIllegalArgumentException().isThrownBy(() -> display.setBrightness(0));
        assertThatIllegalArgumentException().isThrownBy(() -> display.setBrightness(9));
    }

    @Test
    void brightnessAfterAPowerDipLightsNoGarbage() {
        display.show("1");
        board.chip().powerCycle();
        display.setBrightness(2);
        assertThat(board.chip().isOn()).isTrue();
        assertThat(board.ram()).isEqualTo("06");
    }

    @Test
    void offKeepsThePictureAndOnSendsEverything() {
        display.show("1");
        assertThat(board.frames(display::off)).containsExactly("80");
        assertThat(display.isOn()).isFalse();
        assertThat(board.frames(() -> display.setBrightness(2))).isEmpty();
        assertThat(board.frames(() -> display.show("2"))).containsExactly("c0 5b");
        assertThat(board.frames(display::on))
                .containsExactly("40", "c0 5b 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00", "89");
        assertThat(display.isOn()).isTrue();
    }

    @Test
    void offAsTheFirstCallGoesDarkFirst() {
        assertThat(board.frames(display::off)).startsWith("80", "40").hasSize(3);
    }

    @Test
    void everyAddress() {
        display.clear();
        for (int i = 0; i < 16; i++) {
            int grid = i;
            assertThat(board.frames(() -> display.writeRam(grid, 0x81)))
                    .containsExactly("c" + "0123456789abcdef".charAt(grid) + " 81");
        }
    }

    @Test
    void runsAreJoinedOverOneGridButNotTwo() {
        display.clear();
        assertThat(board.frames(() -> display.writeRam(2, 1, 0, 2, 0, 0, 3))).containsExactly("c2 01 00 02", "c7 03");
    }

    @Test
    void fixedAddressMode() {
        try (Board fixed = Board.of("address-mode=fixed chip=" + variant)) {
            assertThat(fixed.frames(() -> fixed.display.show("42")))
                    .hasSize(18)
                    .startsWith("44", "c0 66", "c1 5b", "c2 00")
                    .endsWith("cf 00", "8b");
            assertThat(fixed.frames(() -> fixed.display.show("121"))).containsExactly("c0 06", "c2 06");
        }
    }

    @Test
    void writingPastTheLastAddressIsRefusedBeforeAPinMoves() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> display.writeRam(15, 1, 2))
                .withMessageContaining("grids 0 to 15");
        assertThatIllegalArgumentException().isThrownBy(() -> display.writeRam(-1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> display.writeRam(0, 256));
        assertThat(board.sim.pinCalls()).isZero();
    }

    @Test
    void hasNoKeysAndNoSleep() {
        assertThat(display.keypad()).isEmpty();
        assertThat(display.sleepMode()).isEmpty();
    }
}
