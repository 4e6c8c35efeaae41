package dev.segwire.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.DeviceException.Reason;
import dev.segwire.Health;
import dev.segwire.Key;
import dev.segwire.Keypad;
import dev.segwire.SleepMode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys through sleep, glitches and outages. */
class KeyFaultsTest {
    private final List<String> events = new ArrayList<>();
    private Board board;
    private Keypad keypad;

    private void open(String settings) {
        if (board != null) {
            board.close();
        }
        events.clear();
        board = Board.of(settings).expectingBreaches();
        keypad = board.display.keypad().orElseThrow();
    }

    private void listen(String settings) {
        open(settings);
        keypad.listen(event -> events.add(event.toString()));
    }

    private void press(String key, long millis) {
        board.chip().press(key);
        board.advance(millis);
    }

    private void release(String key, long millis) {
        board.chip().release(key);
        board.advance(millis);
    }

    @AfterEach
    void close() {
        board.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"KI5 DIG1", "KI2 DIG3", "KI6 DIG3", "KI1+KI2 DIG4"})
    void aKeyHeldIntoSleepIsReleasedOnceAndTheChipSleeps(String key) {
        for (String chip : List.of("ms1650", "tm1650")) {
            for (int held = 110; held < 150; held += 7) {
                listen("chip=" + chip);
                SleepMode sleep = board.display.sleepMode().orElseThrow();
                press(key, held);
                sleep.enter();
                board.advance(held % 2 * 1000L);
                release(key, 5000);
                assertThat(board.chip().isAsleep()).isTrue();
                sleep.leave();
                board.advance(2000);
                assertThat(events).containsExactly("press " + key, "release " + key);

                press(key, 200);
                release(key, 200);
                assertThat(events).hasSize(4);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 40, 95, 2500})
    void aKeyHeldIntoTheSleepOfAChipThatGathersPressesIsReleasedOnce(int heldAsleep) {
        for (int held = 100; held < 135; held += 4) {
            listen("chip=ht16k33 refresh=310ms");
            SleepMode sleep = board.display.sleepMode().orElseThrow();
            press("K2 KS1", held);
            sleep.enter();
            board.advance(heldAsleep);
            release("K2 KS1", 150);
            assertThat(board.chip().isAsleep()).isTrue();
            assertThat(events).containsExactly("press K2 KS1", "release K2 KS1");

            board.sim.tap("K2 KS1");
            assertThat(events).hasSize(4);
            assertThat(sleep.isAsleep()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"tm1650, KI1 DIG1", "ht16k33, K1 KS0"})
    void aKeyHeldThroughAShortSleepIsNotPressedAgain(String chip, String key) {
        for (int asleep = 0; asleep < 100; asleep += 9) {
            listen("chip=" + chip);
            press(key, 150);
            board.display.sleepMode().orElseThrow().enter();
            board.advance(asleep);
            board.display.sleepMode().orElseThrow().leave();
            board.advance(1000);
            release(key, 300);
            assertThat(events).containsExactly("press " + key, "release " + key);
        }
    }

    @ParameterizedTest
    @CsvSource({"tm1650, KI1 DIG1", "ht16k33, K1 KS0"})
    void aTapJustAfterSleepWakesTheChip(String chip, String key) {
        for (int phase = 100; phase < 135; phase += 3) {
            listen("chip=" + chip);
            board.advance(phase);
            board.display.sleepMode().orElseThrow().enter();
            board.sim.tap(key);
            assertThat(events).containsExactly("press " + key, "release " + key);
            assertThat(board.chip().isOn()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tm1650", "tm1637", "tm1638", "tm1628", "tm1618", "ht16k33"})
    void aShortToGroundIsAnOutageAndNoRelease(String chip) {
        listen("chip=" + chip + " sim.chips=2 keys.long-press=off keys.double-click=5s");
        List<Health> heard = new ArrayList<>();
        String key = keypad.keys().get(1).id();
        board.display.show("12");
        press(key, 150);
        for (int millis = 5; millis < 100; millis += 13) {
            shortFor(millis);
        }
        assertThat(events).containsExactly("press " + key);

        board.display.onHealth(heard::add);
        shortFor(500);
        assertThat(events).containsExactly("press " + key, "release " + key, "press " + key);
        assertThat(heard.get(0).outages().get(0).cause().reason()).isEqualTo(Reason.STUCK_LOW);
        assertThat(heard).filteredOn(Health::isOk).hasSize(1);
        assertThat(board.sim.text()).isEqualTo("12");
    }

    private void shortFor(long millis) {
        board.chip().holdDataLow(true);
        board.advance(millis);
        board.chip().holdDataLow(false);
        board.advance(300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tm1638", "tm1628", "ht16k33"})
    void aChipWhoseKeysShowThatItRestartedDoesNotWaitForTheRefresh(String chip) {
        listen("chip=" + chip + " refresh=1min");
        board.display.show("12");
        board.chip().unplug();
        // The HT16K33's missing ACK would give it away.
        board.advance(chip.equals("ht16k33") ? 0 : 100);
        board.chip().plug();
        board.advance(100);
        assertThat(board.sim.text()).isEqualTo("12");
        assertThat(events).isEmpty();
    }

    @Test
    void aKeyThatTheChipSawJustBeforeSleepDoesNotWakeIt() {
        for (int before = 0; before < 45; before++) {
            listen("chip=ms1650");
            press("KI5 DIG1", before);
            board.display.sleepMode().orElseThrow().enter();
            release("KI5 DIG1", 1000);
            assertThat(board.chip().isAsleep()).isTrue();
            assertThat(events).isIn(List.of(), List.of("press KI5 DIG1", "release KI5 DIG1"));
        }
    }

    @Test
    void sleepAskedForByTheVeryPressThatWokeTheChipHolds() {
        listen("chip=ms1650 refresh=off");
        SleepMode sleep = board.display.sleepMode().orElseThrow();
        sleep.enter();
        keypad.listen(event -> sleep.enter());
        press("KI1 DIG1", 100);
        release("KI1 DIG1", 2000);
        assertThat(events).containsExactly("press KI1 DIG1", "release KI1 DIG1");
        assertThat(board.chip().isAsleep()).isTrue();
    }

    @Test
    void aCodeThatFrozeWhileOffOrAsleepIsNoEventHoweverLateTheKeysAreFirstRead() {
        for (boolean sleeps : List.of(false, true)) {
            open("chip=ms1650");
            board.display.show("1");
            press("KI5 DIG1", 100);
            if (sleeps) {
                board.display.sleepMode().orElseThrow().enter();
            } else {
                board.display.off();
            }
            release("KI5 DIG1", 5000);
            keypad.listen(event -> events.add(event.toString()));
            board.advance(2000);
            assertThat(events).isEmpty();
        }
    }

    @Test
    void aGlitchAtAnyEdgeOfAReadGivesNoEvent() {
        listen("chip=ms1650 keys.long-press=off");
        press("KI3 DIG2", 100);
        long calls = board.pinCalls(keypad::pressed);
        for (int call = 1; call <= calls; call++) {
            board.sim.failAtPinCall(call, call % 2 == 0);
            board.advance(100);
        }
        release("KI3 DIG2", 300);
        assertThat(events).containsExactly("press KI3 DIG2", "release KI3 DIG2");
    }

    @Test
    void aReleaseMadeUpAtAnOutageArmsNoDoubleClick() {
        listen("chip=ms1650 keys.double-click=5s keys.long-press=off");
        press("KI3 DIG2", 100);
        board.chip().holdDataLow(true);
        board.advance(400);
        board.chip().holdDataLow(false);
        board.advance(200);
        assertThat(events).containsExactly("press KI3 DIG2", "release KI3 DIG2", "press KI3 DIG2");
    }

    @Test
    void healthyChipsKeepTheirKeys() {
        listen("chip=ms1650 sim.chips=3 key.go=chip3/KI1/DIG1");
        board.sim.chip(1).unplug();
        board.advance(500);
        press("KI1 DIG1", 60);
        board.sim.chip(2).press("KI1 DIG1");
        board.advance(60);

        assertThat(keypad.allPressed())
                .containsExactly(new Key("KI1 DIG1", "KI1 DIG1"), new Key("chip3 KI1 DIG1", "go"));
        assertThat(keypad.pressed().map(Key::name)).contains("go");
        assertThat(events).containsExactly("press KI1 DIG1", "press go");
    }

    @Test
    void aListenerHearsNothingFromBeforeItListened() {
        open("chip=ms1650");
        keypad.pressed();
        press("KI3 DIG2", 60);
        release("KI3 DIG2", 10_000);
        keypad.listen(event -> events.add(event.toString()));
        board.advance(50);
        assertThat(events).isEmpty();

        press("KI3 DIG2", 60);
        assertThat(events).containsExactly("press KI3 DIG2");
    }
}
