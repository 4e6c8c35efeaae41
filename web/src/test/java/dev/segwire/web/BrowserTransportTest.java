package dev.segwire.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segwire.Config;
import dev.segwire.ConfigException;
import dev.segwire.DeviceException;
import dev.segwire.Display;
import dev.segwire.KeyEvent;
import dev.segwire.Segwire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTransportTest {
    private static final Config ONE_LINE = Config.of("chip=tm1650", "transport=browser");
    private static final Config ANY_PORT = ONE_LINE.with("browser.listen", "127.0.0.1:0");

    private final List<Display> displays = new ArrayList<>();
    private URI logged;

    @AfterEach
    void close() {
        displays.forEach(Display::close);
    }

    @Test
    void thePageIsDrawnFromTheEmulator() throws IOException {
        open(ANY_PORT.with("refresh", "off")).show("12.34");
        try (Client page = Client.follow(logged, "/live")) {
            assertThat(page.event("displays")).contains("\"writable\": false, \"emulators\": 1");
            assertThat(page.event("picture")).endsWith("\"text\": \"12.34\"}");
            assertThat(page.event("status")).endsWith("\"unplugged\": [], \"breaches\": []}");
            assertThat(Client.call(logged, "GET /state", "").body()).contains("\"ram\": [\"06 db 4f 66\"]");
            assertThat(Client.call(logged, "POST /chips", "power-cut")).hasToString("204");
            assertThat(page.event("picture")).endsWith("\"text\": \"\"}");
            Client.call(logged, "POST /chips/1", "unplug");
            assertThat(page.event("status")).contains("\"unplugged\": [1]");
        }
        Client.call(logged, "POST /chips", "power-cut");
        assertThatThrownBy(() -> displays.get(0).show("1")).isInstanceOf(DeviceException.class);
        assertThat(Client.call(logged, "POST /chips/2", "plug").status()).isEqualTo(404);
        assertThat(Client.call(logged, "POST /text", "1").toString()).startsWith("404 Only its application");
        assertThat(Client.call(logged, "GET /events", "").toString()).startsWith("404 Only its application");
    }

    @Test
    void breachesAreListed() throws IOException {
        Display display = open(ANY_PORT.with("chip", "tm1640").with("refresh", "off"));
        display.show("1");
        Client.call(logged, "POST /chips", "unplug");
        Client.call(logged, "POST /chips", "plug");
        // A TM1640 cannot tell that it has lost its data command.
        display.show("2");
        try (Client page = Client.follow(logged, "/live")) {
            assertThat(page.event("status")).contains("\"breaches\": [\"MODE_UNSET");
        }
    }

    @Test
    void keysHaveTheirNamesAndReachTheApplication() throws Exception {
        Display display = open(ANY_PORT.withLines("test", List.of("sim.chips=2", "key.go=chip2 KI3 DIG2")));
        BlockingQueue<KeyEvent> events = new LinkedBlockingQueue<>();
        display.keypad().orElseThrow().pressed();
        display.keypad().orElseThrow().listen(events::add);
        try (Client page = Client.follow(logged, "/live")) {
            assertThat(page.event("displays")).contains("\"keys\": [{\"key\": \"go\", \"id\": \"chip2 KI3 DIG2\"}");
        }
        Client.call(logged, "POST /keys/go", "press");
        assertThat(events.poll(20, TimeUnit.SECONDS)).hasToString("press go");
    }

    @Test
    void anApplicationsDisplaysShareAPageUntilTheLastCloses() throws IOException {
        Display clock = open(ANY_PORT.with("display.clock.layout", "clock").display("clock"));
        URI first = logged;
        open(ANY_PORT);
        open(ANY_PORT);
        assertThat(logged).isEqualTo(first);
        try (Client page = Client.follow(logged, "/live")) {
            assertThat(page.event("displays")).contains("\"clock\"", "\"display\": \"\"", "\"display-2\"");
            clock.close();
            assertThat(page.event("displays")).doesNotContain("clock");
        }
        close();
        open(ONE_LINE.with("browser.listen", first.getAuthority()));
        assertThat(logged).isEqualTo(first);
    }

    @Test
    void aTakenPortIsSkippedUnlessItWasAskedFor() {
        open(ONE_LINE).close();
        String usual = logged.getAuthority();
        try (DisplayService rival = DisplayService.at(usual)) {
            open(ONE_LINE);
            assertThat(logged).hasHost("127.0.0.1").isNotEqualTo(rival.address());
            assertThatThrownBy(() -> open(ONE_LINE.with("browser.listen", usual)))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining(usual);
        }
    }

    @Test
    void otherMachinesNeedAToken(@TempDir Path folder) throws IOException {
        Config everywhere = ONE_LINE.with("browser.listen", "0.0.0.0:0");
        assertThatThrownBy(() -> open(everywhere)).isInstanceOf(ConfigException.class);
        Path token = Files.writeString(folder.resolve("token"), "sesame");
        open(everywhere.with("browser.token-file", token.toString()));
        assertThat(Client.call(logged, "GET /state", "").status()).isEqualTo(401);
        assertThat(Client.call(logged, "GET /state", "", "Authorization: Bearer sesame")
                        .status())
                .isEqualTo(200);
    }

    /** These tests have no logger, so the address goes to standard error. */
    private Display open(Config config) {
        PrintStream err = System.err;
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        System.setErr(new PrintStream(said, true, UTF_8));
        try {
            displays.add(Segwire.discover().open(config));
        } finally {
            System.setErr(err);
        }
        logged = URI.create(said.toString(UTF_8).replaceAll("(?s).*The display is at (\\S+).*", "$1"));
        return displays.get(displays.size() - 1);
    }
}
