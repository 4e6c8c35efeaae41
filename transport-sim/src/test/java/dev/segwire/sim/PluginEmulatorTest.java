package dev.segwire.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.segwire.Config;
import dev.segwire.ConfigException;
import dev.segwire.SegmentDisplay;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Protocol;
import dev.segwire.spi.Protocol.BitOrder;
import dev.segwire.spi.Setting;
import dev.segwire.spi.Settings;
import dev.segwire.spi.Timing;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginEmulatorTest {
    private static final Timing LEAST = new Timing(400, 2000, 100, 100, 400, 0, 1000);

    private final Simulator simulator = new Simulator();

    private String id = "acme";
    private List<String> overrides = List.of();

    @TempDir
    Path plugins;

    @Test
    void anEmulatorIsFoundWithItsChipsClassLoaderPastABrokenOne() throws IOException {
        show("tm1650", "no.such.Emulator", Acme.class.getName());
        assertThat(simulator.text()).isEqualTo("12");
        assertThat(simulator.chip().frames()).containsExactly("01 06 5b 00 00");
        assertThat(simulator.breaches()).isEmpty();
    }

    @Test
    void aChipWithNoEmulatorIsRefused() {
        assertThatExceptionOfType(ConfigException.class)
                .isThrownBy(() -> show("tm1650", "no.such.Emulator"))
                .withMessageContainingAll("no emulator of the acme", "no.such.Emulator", "dev.segwire.sim.Emulator");
    }

    @Test
    void twoEmulatorsOfOneChipAreBothNamed() {
        assertThatExceptionOfType(ConfigException.class)
                .isThrownBy(() -> show("tm1650", Acme.class.getName(), Rival.class.getName()))
                .withMessageContainingAll("$Acme", "$Rival");
    }

    @Test
    void aChipAndItsEmulatorMustAgreeOnTheGrids() {
        assertThatExceptionOfType(ConfigException.class)
                .isThrownBy(() -> show("tm1640", Acme.class.getName()))
                .withMessageContaining("16 grids, and its emulator says 4");
    }

    @Test
    void aPluginsEmulatorWinsOverABuiltInOneAndIsListed() throws IOException {
        id = "tm1637";
        show("tm1650", Acme.class.getName());
        assertThat(simulator.text()).isEqualTo("12");
        assertThat(overrides).singleElement().asString().contains("'tm1637'", "$Acme");
        assertThat(Simulator.overrides()).isEmpty();
        assertThatExceptionOfType(ConfigException.class)
                .isThrownBy(() -> show("tm1650", Acme.class.getName(), Rival.class.getName()))
                .withMessageContainingAll("$Acme", "$Rival");
    }

    @Test
    void anEmulatorGivenInCodeWinsOverAllAndReadsSettings() throws IOException {
        List<Integer> read = new ArrayList<>();
        simulator.emulate(new Acme() {
            @Override
            public Emulator forChip(String chip, Settings settings) {
                read.add(settings.get(Setting.integer("brightness", "", 1, 8)));
                return this;
            }
        });
        show("tm1650", Acme.class.getName(), Rival.class.getName());
        assertThat(read).containsOnly(2);
    }

    @Test
    void anEmulatorsMissingClassIsAMessage() {
        assertThatExceptionOfType(ConfigException.class)
                .isThrownBy(() -> show("tm1650", Incomplete.class.getName()))
                .withMessageContainingAll("com/example/Gone", "Add the jar");
    }

    /** Shows 12 on a chip whose class, like the list of emulators, is in a class loader of its own. */
    private void show(String sizeOf, String... emulators) throws IOException {
        Path services = Files.createDirectories(plugins.resolve("META-INF/services"));
        Files.write(services.resolve(Emulator.class.getName()), List.of(emulators));
        Chip acme = AlteredChip.of(sizeOf)
                .withId(id)
                .withProtocol(any -> new Protocol(BitOrder.LSB_FIRST, true, LEAST, 500_000, Duration.ZERO))
                .withDriver(any -> (wanted, out) -> out.frame(1)
                        .add(wanted.ram(0))
                        .add(wanted.ram(1))
                        .add(wanted.ram(2))
                        .add(wanted.ram(3)));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {plugins.toUri().toURL()}, getClass().getClassLoader())) {
            Chip plugin = (Chip) Proxy.newProxyInstance(
                    loader, new Class<?>[] {Chip.class}, (proxy, method, arguments) -> method.invoke(acme, arguments));
            try (SegmentDisplay display = simulator
                    .segwire()
                    .with(plugin)
                    .openSegmentDisplay(Config.of("chip=" + id, "brightness=2", "transport=sim"))) {
                display.show("12");
            }
            ClassLoader own = Thread.currentThread().getContextClassLoader();
            Thread.currentThread().setContextClassLoader(loader);
            try {
                overrides = Simulator.overrides();
            } finally {
                Thread.currentThread().setContextClassLoader(own);
            }
        }
    }

    /** A made-up chip in the TM1637's dialect: one frame holds a command and four digits. */
    public static class Acme implements Emulator {
        @Override
        public List<String> chips() {
            return List.of("acme", "tm1637");
        }

        @Override
        public Facts facts() {
            return new Facts(4, BitOrder.LSB_FIRST, true, LEAST, Duration.ZERO);
        }

        @Override
        public Logic powerUp(Registers registers) {
            return (index, value) -> {
                if (index > 0) {
                    registers.write(index - 1, value);
                }
                if (index == 4) {
                    registers.control(1, true, 1);
                }
                return true;
            };
        }
    }

    public static final class Rival extends Acme {}

    public static final class Incomplete extends Acme {
        @Override
        public Logic powerUp(Registers registers) {
            throw new NoClassDefFoundError("com/example/Gone");
        }
    }
}
