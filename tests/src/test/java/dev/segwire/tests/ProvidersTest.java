package dev.segwire.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.segwire.Config;
import dev.segwire.ConfigException;
import dev.segwire.SegmentDisplay;
import dev.segwire.Segwire;
import dev.segwire.fonts.SevenSegmentFont;
import dev.segwire.sim.Simulator;
import dev.segwire.spi.Bus;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Font;
import dev.segwire.spi.NamedLayout;
import dev.segwire.spi.Setting;
import dev.segwire.spi.Settings;
import dev.segwire.spi.Transport;
import dev.segwire.tm1640.Tm1640;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class ProvidersTest {
    private static final Config TM1640 = Board.config("chip=tm1640");

    @TempDir
    Path folder;

    private Segwire discover(String... layoutClasses) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(services.resolve(NamedLayout.class.getName()), List.of(layoutClasses));
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            return Segwire.discover(loader);
        }
    }

    @Test
    void plainConstructorsAreEnough() {
        Simulator sim = new Simulator();
        try (SegmentDisplay display = Segwire.of(new Tm1640(), sim, new SevenSegmentFont())
                .withScheduler(sim.scheduler())
                .openSegmentDisplay(TM1640)) {
            display.show("1");
        }
        assertThat(sim.chip().ram()).startsWith(0x06);
    }

    @Test
    void aMissingProviderNamesItsArtifact() {
        Segwire none = Segwire.of();
        for (Chip chip : Board.INSTALLED.providers(Chip.class)) {
            String artifact = "dev.segwire:segwire-chips-"
                    + chip.getClass().getPackageName().replace("dev.segwire.", "");
            Stream.concat(Stream.of(chip.id()), chip.aliases().stream())
                    .forEach(name ->
                            assertRefused(none, TM1640.with("chip", name), artifact + ".", "META-INF/services"));
        }
        for (Font font : Board.INSTALLED.providers(Font.class)) {
            assertRefused(none, TM1640.with("font", font.id()), "dev.segwire:segwire-fonts");
        }
        assertRefused(none, TM1640, "dev.segwire:segwire-transport-sim");
        assertRefused(none, TM1640.with("transport", "I2C"), "dev.segwire:segwire-transport-gpio");
        assertRefused(none, Config.of("transport=sim"), "chip is not set", "segwire-chips-tm1640 or");
    }

    @Test
    void onlyTextNeedsAFont() {
        Simulator sim = new Simulator();
        try (SegmentDisplay display = sim.attachTo(Segwire.of(new Tm1640())).openSegmentDisplay(TM1640)) {
            assertThatExceptionOfType(ConfigException.class)
                    .isThrownBy(() -> display.show("1"))
                    .withMessageContaining("dev.segwire:segwire-fonts");
            assertThat(sim.pinCalls()).isZero();
            display.showSegments(0x49);
            assertThat(sim.chip().ram()).startsWith(0x49);
        }
    }

    @Test
    void twoProvidersWithOneIdAreBothNamed() throws IOException {
        Segwire segwire = discover(Backwards.class.getName(), Rival.class.getName());
        String[] both = {Backwards.class.getName(), Rival.class.getName()};
        assertThat(segwire.problems()).singleElement().asString().contains(both);
        assertRefused(segwire, TM1640.with("layout", "backwards"), both);
        assertThat(segwire.check(TM1640).connection().chip().id()).isEqualTo("tm1640");
    }

    @Test
    void aPluginWinsOverABuiltInProviderButNotOverAnotherPlugin() throws IOException {
        Segwire segwire = discover(OwnClock.class.getName());
        assertThat(segwire.problems()).isEmpty();
        assertThat(segwire.overrides()).singleElement().asString().contains("'clock'", OwnClock.class.getName());
        assertThat(segwire.providers(NamedLayout.class))
                .filteredOn(layout -> layout.id().equals("clock"))
                .singleElement()
                .isInstanceOf(OwnClock.class);
        Simulator sim = new Simulator();
        try (var display = sim.attachTo(segwire).open(TM1640.with("layout", "clock"))) {
            display.show("12");
        }
        assertThat(sim.chip().ram()).startsWith(0x5b, 0x06);

        Segwire rivals = discover(OwnClock.class.getName(), RivalClock.class.getName());
        assertRefused(rivals, TM1640.with("layout", "clock"), OwnClock.class.getName(), RivalClock.class.getName());
    }

    @Test
    void aBrokenProviderIsReportedAndStopsNoOther() throws IOException {
        try (Log log = new Log()) {
            Segwire segwire = discover(
                    "no.such.Layout", Unmakeable.class.getName(), Nameless.class.getName(), Backwards.class.getName());
            assertThat(segwire.problems()).hasSize(3).hasSameSizeAs(log.lines);
            assertThat(String.join("\n", segwire.problems())).contains("no.such.Layout", "cannot be made", "Nameless");
            Simulator sim = new Simulator();
            try (var display = sim.attachTo(segwire).open(TM1640.with("layout", "Backwards"))) {
                display.show("12");
            }
            assertThat(sim.chip().ram()).startsWith(0x5b, 0x06);
            assertRefused(segwire, TM1640.with("layout", "unmakeable"), "cannot be made");
        }
    }

    @Test
    void aFailedOpenReleasesTheWires() {
        Chip failing = (Chip) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Chip.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("canSleep")) {
                        throw new UnsupportedOperationException();
                    }
                    return method.invoke(new Tm1640(), arguments);
                });
        Segwire segwire = new Simulator().attachTo(Board.INSTALLED);
        assertThatExceptionOfType(UnsupportedOperationException.class)
                .isThrownBy(() -> segwire.with(failing).open(TM1640));
        try (var display = segwire.open(TM1640)) {
            assertThat(display.isOn()).isTrue();
        }
    }

    @Test
    void aPluginsOwnSettingsAreChecked() {
        Segwire segwire = Board.INSTALLED.with(new Usb());
        assertRefused(segwire, TM1640.with("transport", "usb"), "usb.serial is not set", "the bridge");
        Config config = TM1640.with("transport", "usb").with("usb.serial", "A");
        assertRefused(segwire, config, "usb.port is not set");
        assertRefused(segwire, config.with("usb.prot", "1"), "Did you mean 'usb.port'?");
        assertRefused(segwire, config.with("usb.port", "10"), "from 1 to 9");
        assertRefused(segwire, config.with("usb.port", "9"), "put 9 chips");
        assertRefused(segwire, config.with("usb.port", "2"), "usb.port='2': That port is taken.");
        assertThat(segwire.check(config.with("usb.port", "3")).connection().chips())
                .isEqualTo(3);
    }

    private static void assertRefused(Segwire segwire, Config config, String... parts) {
        assertThatExceptionOfType(ConfigException.class)
                .isThrownBy(() -> segwire.check(config))
                .withMessageContainingAll(parts);
    }

    public static class Backwards implements NamedLayout {
        @Override
        public String id() {
            return "backwards";
        }

        @Override
        public String definition() {
            return "digit-order = 1,0";
        }
    }

    public static class OwnClock extends Backwards {
        @Override
        public String id() {
            return "clock";
        }
    }

    public static class RivalClock extends OwnClock {}

    public static class Rival extends Backwards {}

    public static class Unmakeable extends Backwards {
        public Unmakeable() {
            throw new IllegalStateException("cannot be made");
        }
    }

    public static class Nameless extends Backwards {
        @Override
        public String id() {
            return null;
        }
    }

    private static final class Usb implements Transport {
        private static final Setting<Integer> PORT =
                Setting.integer("usb.port", "the port", 1, 9).required();

        @Override
        public String id() {
            return "usb";
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of(PORT, Setting.text("usb.serial", "the bridge").required());
        }

        @Override
        public void check(Chip chip, Settings settings) {
            if (settings.get(PORT) == 2) {
                throw settings.refuse(PORT.key(), "That port is taken");
            }
        }

        @Override
        public int chips(Settings settings) {
            return settings.get(PORT);
        }

        @Override
        public Bus open(Connection connection) {
            throw new AssertionError("Checking must not open");
        }
    }
}
