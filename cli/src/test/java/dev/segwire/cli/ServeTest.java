package dev.segwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.Config;
import dev.segwire.Display;
import dev.segwire.Segwire;
import dev.segwire.sim.Simulator;
import dev.segwire.web.DisplayService;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServeTest {
    private static final String TOKEN = "Authorization: Bearer sesame\r\n";

    /** A GIF of one pixel. */
    private static final byte[] PIXEL =
            HexFormat.of().parseHex("47494638396101000100800000ffffff0000002c00000000010001000002024401003b");

    private final List<AutoCloseable> opened = new ArrayList<>();
    private int port;

    @AfterEach
    void close() throws Exception {
        for (AutoCloseable thing : opened) {
            thing.close();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--listen 1640, HOST:PORT",
        "--listen 0.0.0.0:0, needs a token",
        "--listen 127.0.0.1:0 --token-file missing, no such token file",
        "--listen 127.0.0.1:0 -s display.a.chip=tm1650 -s display.b.chip=tm9999, tm9999"
    })
    void whatIsWrongIsRefusedBeforeAPinMoves(String arguments, String cause) {
        FakeHost host = FakeHost.segwire("serve " + arguments);
        assertThat(host.status).isEqualTo(2);
        assertThat(host.errors()).contains(cause);
        assertThat(host.simulator.chips()).isEmpty();
    }

    @Test
    void aTakenPortIsAFailure() {
        try (DisplayService rival = DisplayService.at("127.0.0.1:0")) {
            FakeHost host = FakeHost.segwire("serve --listen " + rival.address().getAuthority());
            assertThat(host.status).isEqualTo(1);
            assertThat(host.errors()).contains("Stop the program that has the port");
        }
    }

    @Test
    @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void itServesNamedDisplaysWithinItsLimitsUntilASignal() throws Exception {
        ProcessBuilder builder = java(Main.class);
        String arguments =
                "serve --listen 127.0.0.1:0 -s transport=sim -s display.a.chip=tm1650 -s display.b.chip=tm1640";
        builder.command().addAll(List.of(arguments.split(" ", -1)));
        builder.environment().put("SEGWIRE_TOKEN", "sesame");
        Process process = builder.start();
        opened.add(process::destroyForcibly);
        BufferedReader log = process.errorReader();
        port = Integer.parseInt(log.readLine().replaceAll(".*Listening at http://127.0.0.1:(\\d+)/", "$1"));

        assertThat(call("POST /displays/a/number", "", "21.5")).startsWith("HTTP/1.1 401");
        assertThat(call("POST /displays/a/number", TOKEN, "21.5")).startsWith("HTTP/1.1 204");
        assertThat(call("GET /state", TOKEN, "")).contains("\"00 5b 86 6d\"", "\"text\": \" 21.5\"", "\"b\": {");
        assertThat(call("GET /state", TOKEN + "X: " + "x".repeat(40_000) + "\r\n", ""))
                .isEmpty();
        for (int silent = 0; silent < 4000; silent++) {
            if (silent % 250 == 0) {
                assertThat(call("GET /state", TOKEN, "")).startsWith("HTTP/1.1 200");
            }
            opened.add(new Socket(InetAddress.getLoopbackAddress(), port));
        }
        assertThat(call("GET /state", TOKEN, "")).isEmpty();

        process.toHandle().destroy();
        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(log.lines()).isEmpty();
    }

    @Test
    void anApplicationOnTheCommandsClassPathIsToldWhereItsPageIs() throws IOException {
        Process process = java(Application.class).start();
        opened.add(process::destroyForcibly);
        assertThat(process.errorReader().readLine()).startsWith("The display is at http://127.0.0.1:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "number", "scroll", "clock", "clear", "image"})
    void aRouteHasTheOptionsOfItsCommand(String name) throws IOException {
        serve(new Simulator(), "matrix-16x8");
        String refusal =
                send(name + "?zzz", name.equals("image") ? PIXEL : (name.equals("clock") ? " " : "1").getBytes(UTF_8));
        List<String> options = Commands.named(name).syntax.forms().stream()
                .flatMap(form -> form.names().stream())
                .map(option -> option.substring("--".length()))
                .toList();
        assertThat(refusal.replaceAll("(?s).*Choose from: |\\.\\s*$", "").split(", ", -1))
                .containsExactlyInAnyOrderElementsOf(options);
    }

    @ParameterizedTest
    @CsvSource({
        "text, align=center, 12",
        "text, overflow=refuse, 12345678901234567",
        "text, overflow=clip&reverse, 1",
        "number, decimals=2&zero-pad&unit=°C, -1.005",
        "number, hex&zero-pad, 255",
        "number, hex, 1e19",
        "number, hex&decimals=0, 1",
        "number, decimals=-1, 1",
        "scroll, gap=4097, 1",
        "scroll, times=0, 1",
        "scroll, times=1&forever, 1",
        "scroll, step=0ms, 1",
        "scroll, pause=1, 1",
        "scroll, for=25h, 1"
    })
    void aRouteShowsOrRefusesWhatItsCommandDoes(String name, String query, String value) throws IOException {
        FakeHost command = FakeHost.segwire(name + " --" + query.replace("&", " --") + " -- " + value);
        Simulator served = new Simulator();
        serve(served, "digits");
        assertThat(send(name + "?" + query, value.getBytes(UTF_8)))
                .startsWith(command.status == 0 ? "HTTP/1.1 204" : "HTTP/1.1 400");
        if (command.status == 0) {
            assertThat(served.chip().ram()).isEqualTo(command.simulator.chip().ram());
        }
    }

    private void serve(Simulator simulator, String layout) {
        Display display = simulator
                .segwire()
                .check(Config.of("chip=tm1640", "transport=sim", "layout=" + layout))
                .open();
        DisplayService service = DisplayService.at("127.0.0.1:0").add(display).start();
        opened.addAll(List.of(service, display));
        port = service.address().getPort();
    }

    private static ProcessBuilder java(Class<?> main) {
        return new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName());
    }

    private String send(String route, byte[] body) throws IOException {
        return call("POST /" + route, "", body);
    }

    private String call(String request, String headers, String body) throws IOException {
        return call(request, headers, body.getBytes(UTF_8));
    }

    /** The whole answer, or nothing if the service hangs up. */
    private String call(String request, String headers, byte[] body) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            String head = request + " HTTP/1.0\r\n" + headers + "Content-Length: " + body.length + "\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(UTF_8));
            socket.getOutputStream().write(body);
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        } catch (SocketException reset) {
            return "";
        }
    }

    static final class Application {
        private Application() {}

        public static void main(String[] args) {
            Segwire.openSegments(Config.of("chip=tm1640", "transport=browser", "browser.listen=127.0.0.1:0"))
                    .close();
        }
    }
}
