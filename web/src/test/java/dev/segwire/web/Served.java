package dev.segwire.web;

import dev.segwire.Config;
import dev.segwire.Display;
import dev.segwire.Setup;
import dev.segwire.sim.Simulator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A service on a free port, whose displays are simulated in time that the test moves. */
abstract class Served {
    final DisplayService service = DisplayService.at("127.0.0.1:0").start();
    final List<AutoCloseable> opened = new ArrayList<>();
    Simulator simulator;
    Display display;

    /** Serves a display as one on real wires is served. */
    void serve(String name, String... config) {
        open(new Simulator(), config);
        service.add(name, display);
    }

    Setup open(Simulator on, String... config) {
        simulator = on;
        Setup setup = on.segwire().check(Config.of(config).with("transport", "sim"));
        display = setup.open();
        opened.add(display);
        return setup;
    }

    /** The status and the body. */
    String post(String path, String body) throws IOException {
        return Client.call(service.address(), "POST " + path, body).toString();
    }

    Client.Answer get(String path) throws IOException {
        return Client.call(service.address(), "GET " + path, "");
    }

    Client follow(String path) throws IOException {
        Client client = Client.follow(service.address(), path);
        opened.add(client);
        return client;
    }

    @AfterEach
    void close() throws Exception {
        service.close();
        for (AutoCloseable thing : opened) {
            thing.close();
        }
    }
}
