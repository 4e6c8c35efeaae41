package dev.segwire.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.segwire.Config;
import dev.segwire.ConfigException;
import dev.segwire.Layout;
import dev.segwire.Segwire;
import dev.segwire.sim.Simulator;
import dev.segwire.spi.Setting;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings as Spring and its like hand them over, and files that lie in an application's own jar. */
class ConfigFromFrameworksTest {
    private static final Config RESOURCES = Config.of(
            "chip=tm1640",
            "transport=sim",
            "layout=classpath:app/own.layout",
            "font=classpath:/app/own.font, 7-segment");

    @TempDir
    Path folder;

    private enum Lamp {
        ON,
        OFF
    }

    private enum Answer {
        YES,
        NO,
        FALSE
    }

    @Test
    void falseTurnsRefreshOff() {
        try (Board board = Board.of("chip=tm1640 refresh=false")) {
            board.display.show("1");
            assertThat(board.frames(() -> board.advance(10_000))).isEmpty();
        }
    }

    @Test
    void trueAndFalseStandForTheWordsThatASettingTakes() {
        assertThat(List.of("TRUE", "false"))
                .map(Setting.choice("a", "", Lamp.class)::parse)
                .containsExactly(Lamp.ON, Lamp.OFF);
        assertThat(List.of("true", "false"))
                .map(Setting.choice("a", "", Answer.class)::parse)
                .containsExactly(Answer.YES, Answer.FALSE);
        assertThat(Setting.text("a", "").parse("false")).isEqualTo("false");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Setting.integer("a", "", 0, 1).parse("true"))
                .withMessage("Give a whole number from 0 to 1");
    }

    /** Spaces part the settings of one source, and a slash parts sources. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            order[0]=2 order[1]=0 order[2]=1              | 5b 4f 06
            order.0=2 order.1=0 order.2=1                 | 5b 4f 06
            order[1]=0-1 order[0]=2                       | 5b 4f 06
            order[1]=0 / order[0]=2 / order[2]=1          | 5b 4f 06
            order=3-0 / order[0]=1                        | 00 06
            order[0]=2 order[1]=0 / order=1               | 00 06
            order[0]=2 order[1]=0 / order[0]=1            | 00 06
            order[0]=2 order[1]=0 / order[1]=1            | 00 5b 06
            order[0]=2 order[2]=0                         | an item 2 but no item 1
            order=0,1 / order[1]=2                        | an item 1 but no item 0
            order=0,1 order[0]=2                          | also given item by item
            order[0]=1 order.0=2                          | given twice
            order[0]=1 order[1]=1                         | 1 is used twice
            """)
    void itemsMakeOneList(String sources, String outcome) {
        Config config = Config.of("chip=tm1640", "transport=sim");
        for (String source : sources.replace("order", "layout.digit-order").split(" / ", -1)) {
            config = config.withLines("code", List.of(source.split(" ")));
        }
        try (Board board = new Board(config)) {
            board.display.show("123");
            assertThat(board.ram()).isEqualTo(outcome);
        } catch (ConfigException refusal) {
            assertThat(refusal.problems()).singleElement().asString().contains(outcome);
        }
    }

    @Test
    void anyKeyOfANamedDisplayCanBeAListOfAnyLength() {
        Config config = Config.of(Map.of(
                "display.a.chip", "tm1640",
                "display.a.gpio.data[0]", "GPIO5",
                "display.a.gpio.data[1]", "GPIO6",
                "display.a.layout.indicator.bell[0]", "15:0",
                "display.a.layout.indicator.bell[1]", "31:0"));
        for (int digit = 0; digit < 12; digit++) {
            config = config.with("display.a.layout.digit-order[" + digit + "]", Integer.toString(11 - digit));
        }
        assertThat(config.display("a").get("gpio.data")).contains("GPIO5, GPIO6");
        try (Board board = new Board(config.display("a"))) {
            board.display.show("0123456789Ab");
            assertThat(board.ram()).isEqualTo("7c 77 6f 7f 07 7d 6d 66 4f 5b 06 3f");
            assertThat(board.digits().layout().indicators()).hasToString("{bell=[15:0, 31:0]}");
        }
    }

    @Test
    void aFileKeepsBracketsInTheNamesThatItGives() throws IOException {
        Path file = Files.writeString(
                folder.resolve("own.layout"), "digit-order[0]=1\nindicator.led[0]=4:0\nindicator.led[1]=4:1");
        Layout layout = Board.INSTALLED
                .check(Board.config("chip=tm1640").with("layout", file.toString()))
                .connection()
                .layout();
        assertThat(layout.indicators()).containsOnlyKeys("led[0]", "led[1]");
    }

    @Test
    void layoutsAndFontsAreFoundOnTheClassPath() throws IOException {
        Path classes = application();
        Path jar = folder.resolve("my app.jar");
        run("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
        for (Path entry : List.of(classes, jar)) {
            try (var loader = new URLClassLoader(
                    new URL[] {entry.toUri().toURL()}, getClass().getClassLoader())) {
                Segwire segwire = Segwire.discover(loader);
                assertThat(Application.ram(segwire)).isEqualTo("5b 01");
                Map.of(
                                "classpath:app/none.layout",
                                "no resource",
                                "classpath:app/own.font",
                                "classpath:app/own.font line 2")
                        .forEach((name, cause) -> assertThatExceptionOfType(ConfigException.class)
                                .isThrownBy(() -> segwire.check(RESOURCES.with("layout", name)))
                                .withMessageContaining(cause));
            }
        }
    }

    @Test
    void aNamedModuleNeedNotOpenThePackageThatHoldsThem() throws IOException, InterruptedException {
        Path classes = application();
        run(
                "javac",
                "-d",
                classes.toString(),
                Files.writeString(folder.resolve("module-info.java"), "module app {}")
                        .toString());
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "--module-path=" + classes,
                        "--add-modules=app",
                        "--class-path=" + System.getProperty("java.class.path"),
                        Application.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).endsWith("5b 01");
        assertThat(java.waitFor()).isZero();
    }

    private Path application() throws IOException {
        Path app = Files.createDirectories(folder.resolve("classes/app"));
        Files.writeString(app.resolve("own.layout"), "digit-order = 1,0");
        Files.writeString(app.resolve("own.font"), "type = 7-segment\n: 1\n._.\n...\n...\n");
        return folder.resolve("classes");
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    /** Shows 12 with the layout and font in its jar. */
    public static final class Application {
        private Application() {}

        public static void main(String[] arguments) {
            System.out.print(ram(Segwire.discover()));
        }

        static String ram(Segwire segwire) {
            Simulator sim = new Simulator();
            try (var display = sim.attachTo(segwire).open(RESOURCES)) {
                display.show("12");
                return "%02x %02x".formatted(sim.chip().ram()[0], sim.chip().ram()[1]);
            }
        }
    }
}
