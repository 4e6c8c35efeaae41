package dev.segwire.web;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segwire.Setup;
import dev.segwire.sim.Simulator;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class EventsTest extends Served {
    private static final String[] KEYS = {"chip=tm1650", "key.start=KI3 DIG2", "refresh=off"};

    @Test
    void keysAreReadOnlyWhileSomebodyListens() throws IOException {
        serve("", KEYS);
        get("/state");
        simulator.advance(ofSeconds(1));
        assertThat(simulator.pinCalls()).isZero();
        Client events = follow("/events");
        simulator.advance(ofSeconds(1));
        simulator.tap("KI3 DIG2");
        assertThat(events.event("key"))
                .isEqualTo("{\"display\": \"\", \"type\": \"press\", \"key\": \"start\", \"id\": \"KI3 DIG2\"}");
        assertThat(events.event("key")).contains("\"release\"");
        service.close();
        long calls = simulator.pinCalls();
        simulator.advance(ofSeconds(1));
        assertThat(simulator.pinCalls()).isEqualTo(calls);
    }

    @Test
    void healthComesFirstAndThenAtEachChange() throws IOException {
        serve("door", "chip=tm1650");
        Client events = follow("/displays/door/events");
        assertThat(events.event("health")).isEqualTo("{\"display\": \"door\", \"health\": \"ok\", \"outages\": []}");
        simulator.chip().unplug();
        post("/text", "1");
        simulator.advance(ofSeconds(1));
        assertThat(events.event("health")).contains("\"outage\"", "no-ack");
        assertThat(follow("/events").event("health")).contains("\"outage\"");
        simulator.chip().plug();
        simulator.advance(ofSeconds(3));
        assertThat(events.event("health")).contains("\"ok\"");
    }

    @Test
    void theOldestStreamGivesWayToANewOne() throws IOException {
        serve("", "chip=tm1640");
        Client oldest = new Client(service.address()).send("GET /events HTTP/1.0\r\n\r\n");
        opened.add(oldest);
        oldest.answer();
        for (int more = 0; more < 32; more++) {
            assertThat(follow("/events").event("health")).contains("ok");
        }
        assertThat(oldest.rest()).startsWith("event: health");
    }

    @Test
    void thePageFollowsARealDisplay() throws IOException {
        serve("", KEYS);
        Client page = follow("/live");
        assertThat(page.event("displays")).contains("\"writable\": true, \"emulators\": 0");
        String blank = page.event("picture");
        post("/text", "1");
        assertThat(page.event("picture")).isNotEqualTo(blank);
        simulator.advance(ofSeconds(1));
        simulator.tap("KI3 DIG2");
        assertThat(page.event("key")).contains("press", "start");
    }

    @Test
    void quickClicksOutlastTheDebounceAndAKeyThatIsLeftComesUp() throws IOException {
        Setup setup = open(Simulator.realTime(), "chip=tm1650", "key.start=KI3 DIG2", "keys.long-press=off");
        service.add("", display, setup);
        display.keypad().orElseThrow().pressed();
        Client events = follow("/events");
        assertThat(post("/keys/start", "press")).isEqualTo("204");
        assertThat(events.event("key")).contains("\"press\"");
        assertThat(events.event("key")).contains("\"release\"");
        long start = System.nanoTime();
        post("/keys/KI3%20DIG2", "press");
        post("/keys/start", "release");
        assertThat(System.nanoTime() - start).isGreaterThan(120_000_000);
        assertThat(post("/keys/stop", "tap"))
                .startsWith("404 There is no key 'stop'")
                .contains("start");
    }
}
