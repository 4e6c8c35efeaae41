package dev.segwire.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.segwire.Config;
import dev.segwire.ConfigException;
import dev.segwire.DeviceException;
import dev.segwire.DeviceException.Reason;
import dev.segwire.Display;
import dev.segwire.Segwire;
import dev.segwire.Setup;
import dev.segwire.gpio.internal.device.Board;
import dev.segwire.ht16k33.Ht16k33;
import dev.segwire.max7219.Max7219;
import dev.segwire.spi.Bus;
import dev.segwire.tm1638.Tm1620;
import dev.segwire.tm1638.Tm1638;
import dev.segwire.tm1640.Tm1640;
import dev.segwire.tm1650.Tm1650;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Opens displays on a fake board, as an application would. */
final class Opened {
    private Opened() {}

    static Segwire segwire(Board board) {
        return Segwire.of(
                new Tm1640(),
                new Tm1650(),
                new Tm1638(),
                new Tm1620(),
                new Ht16k33(),
                new Max7219(),
                new GpioTransport(board),
                new I2cTransport(board),
                new SpiTransport(board));
    }

    static Config config(String transport, String... settings) {
        return Config.of("chip=tm1640", "refresh=off", "transport=" + transport).withLines("test", List.of(settings));
    }

    static Display display(Board board, String transport, String... settings) {
        return segwire(board).open(config(transport, settings));
    }

    /** A transport's own bus, with nothing above it. */
    static Bus bus(Board board, String transport, String... settings) {
        Setup setup = segwire(board).check(config(transport, settings));
        return setup.transport().open(setup.connection());
    }

    /** What a transport logs meanwhile. */
    static List<String> logged(Class<?> transport, Runnable action) {
        List<String> warnings = new ArrayList<>();
        Logger logger = Logger.getLogger(transport.getName());
        logger.setFilter(entry -> !warnings.add(entry.getMessage()));
        try {
            action.run();
        } finally {
            logger.setFilter(null);
        }
        return warnings;
    }

    /** Requires a config to be refused for one reason, and goes on to that. */
    static AbstractStringAssert<?> assertRefused(ThrowingCallable action) {
        ConfigException refusal = catchThrowableOfType(ConfigException.class, action);
        assertThat(refusal).as("the refusal").isNotNull();
        assertThat(refusal.problems()).hasSize(1);
        return assertThat(refusal.getMessage());
    }

    /** Requires a typed failure, and goes on to its message. */
    static AbstractStringAssert<?> assertFails(ThrowingCallable action, Reason reason, Object device) {
        DeviceException failure = catchThrowableOfType(DeviceException.class, action);
        assertThat(failure).as("the failure").isNotNull();
        assertThat(failure.reason()).as(failure.getMessage()).isEqualTo(reason);
        assertThat(failure.device()).isEqualTo(device.toString());
        return assertThat(failure.getMessage());
    }
}
