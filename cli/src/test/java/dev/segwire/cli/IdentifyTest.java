package dev.segwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.Config;
import dev.segwire.SegmentDisplay;
import dev.segwire.sim.Simulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifyTest {
    @Property(seed = "1650", tries = 64)
    void aScrambledBoardOfFourDigitsTakesAtMost14Questions(
            @ForAll long seed, @ForAll boolean tm1640, @ForAll @IntRange(max = 3) int marks) {
        Random random = new Random(seed);
        List<Integer> grids = shuffled(tm1640 ? 16 : 4, random).subList(0, 4);
        String colon = " layout.dots=none layout.colon.1=" + grids.get(random.nextInt(4)) + ":dp";
        String board = "chip=" + (tm1640 ? "tm1640" : "tm1650") + " layout.digit-order=" + commas(grids)
                + " layout.segment-order=" + commas(shuffled(8, random))
                + List.of("", " layout.dots=none", colon, " layout.dots=0,3 layout.colon.1=" + grids.get(1) + ":dp")
                        .get(marks);

        assertThat(identify(board)).isLessThanOrEqualTo(14);
    }

    @Property(seed = "1640", tries = 6)
    void aBoardWithEveryLedOutOfPlaceIsFoundToo(@ForAll long seed, @ForAll boolean twoBytesADigit) {
        StringBuilder board = new StringBuilder(twoBytesADigit ? "chip=ht16k33 layout.digits=4" : "chip=tm1650");
        List<Integer> leds = shuffled(32, new Random(seed));
        for (int i = 0; i < leds.size(); i++) {
            String part = i % 8 == 7 ? "dp" : "abcdefg".substring(i % 8, i % 8 + 1);
            board.append(" layout.digit.%d.%s=%d:%d".formatted(i / 8, part, leds.get(i) / 8, leds.get(i) % 8));
        }

        assertThat(identify(board.toString())).isGreaterThan(32);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chip=tm1650 layout=xy-clock                                   | 14
            chip=tm1650 layout=303wifilc01                                | 14
            chip=fd650 layout=tanix-tx6                                   | 14
            chip=tm1650 segment-mode=7                                    | 14
            chip=tm1640 layout=jy-mcu                                     | 25
            chip=ms1640 layout=common-anode layout.digit-order=6,2,3,1    | 17
            chip=tm1637 layout=clock                                      | 14
            chip=tm1637 layout=robotdyn-6                                 | 16
            chip=tm1651                                                   | 14
            chip=fd6551                                                   | 14
            chip=tm1638 layout=led-and-key                                | 45
            chip=tm1638 layout=qyf-tm1638                                 | 20
            chip=tm1638 layout.digit-order=6,2 layout.segment-order=9-2   | 16
            chip=tm1618 display-mode=4                                    | 14
            chip=tm1618 display-mode=7 layout=common-anode                | 14
            chip=ht16k33 layout=adafruit-7-segment                        | 40
            chip=max7219 layout=max7219-8                                 | 19
            chip=max7219 layout=max7219-8 bus.chips=2 layout.digits=8     | 19
            chip=tm1640 layout=iottimer                                   | 100
            chip=tm1640 layout.digits=4 layout.colon.1=4:0+4:1 layout.indicator.bell=9:3 | 45
            """)
    void realBoardsAreFound(String board, int mostQuestions) {
        assertThat(identify(board)).isLessThanOrEqualTo(mostQuestions);
    }

    @Test
    void aBadAnswerIsAskedForAgain() {
        String answers = "x\n\n A \na\nb\nc\nd\ne\nf\ng\n0113\n01x3\nO123\n9.\n1.\n2:\nnone\nnone\nperhaps\nyes\n";

        FakeHost run = new FakeHost().input(answers).run("-s chip=tm1650 -s brightness=2 identify");

        assertThat(run.errors()).contains("was lit before", "should be alike", "from 1 to 4", "Type yes or no");
        assertThat(run.output()).isEqualTo("""
                chip=tm1650
                transport=sim
                brightness=2
                layout.digit-order=0,1,2,3
                layout.segment-order=0,1,2,3,4,5,6,7
                layout.dots=0
                layout.colon.1=1:7
                """);
    }

    @Test
    void noConfigIsPrintedForADarkBoardOrHalfAnInterview() {
        FakeHost dark = new FakeHost().input("none\n".repeat(8)).run("identify");
        FakeHost cut = new FakeHost().input("a\nb\n").run("identify");

        assertThat(dark.errors()).contains("nothing was lit");
        assertThat(dark.status).isEqualTo(1);
        assertThat(cut.errors()).contains("ended at question 3");
        assertThat(cut.status).isEqualTo(2);
        assertThat(dark.output() + cut.output()).isEmpty();
    }

    /** Checks that the printed config drives the board as the true one does, and returns the number of questions. */
    private static int identify(String board) {
        FakeHost host = new FakeHost();
        Viewer viewer = new Viewer(host);
        host.dialogue(viewer).run("-s " + board.replace(" ", " -s ") + " identify");

        assertThat(host.status).as(host::errors).isZero();
        assertThat(shownBy(Config.of(host.output()))).as(host::output).isEqualTo(shownBy(Config.of(board.split(" "))));
        return viewer.answers;
    }

    /** What the board's own LEDs show, as RAM, for texts that light every part, and for each icon. */
    private static List<String> shownBy(Config config) {
        Simulator simulator = new Simulator();
        List<String> rams = new ArrayList<>();
        try (SegmentDisplay display = simulator.openSegments(config)) {
            for (String text : List.of("2457013689AbCdEF", "8.8.8.8.", "1.234", "12.34", "123.4", "12:34")) {
                display.show(text);
                rams.add(Arrays.toString(simulator.chip().ram()));
            }
            rams.add(display.layout().indicators().toString());
        }
        return rams;
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }

    private static String commas(List<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
}
