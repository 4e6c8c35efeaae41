package dev.segwire.gpio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.spi.Transport;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class ProvidersTest {
    @Test
    void discoveryLoadsNoBackEnd() throws IOException {
        List<String> loaded = new ArrayList<>();
        URL classes = GpioTransport.class.getProtectionDomain().getCodeSource().getLocation();
        try (URLClassLoader fresh =
                new URLClassLoader(new URL[] {classes}, getClass().getClassLoader()) {
                    @Override
                    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                        loaded.add(name);
                        return name.startsWith("dev.segwire.gpio.") ? findClass(name) : super.loadClass(name, resolve);
                    }
                }) {
            List<String> ids = new ArrayList<>();
            for (Transport transport : ServiceLoader.load(Transport.class, fresh)) {
                ids.add(transport.id() + " " + transport.settings().size());
            }
            assertThat(ids).containsExactly("gpio 5", "i2c 1", "spi 1");
        }
        assertThat(loaded)
                .contains("dev.segwire.gpio.internal.device.Board")
                .noneMatch(name -> name.startsWith("com.sun.jna") || name.endsWith("Backend"));
    }
}
