package dev.segwire.web.internal;

import dev.segwire.DeviceException;
import dev.segwire.Display;
import dev.segwire.SegmentDisplay;
import dev.segwire.WallClock;
import dev.segwire.spi.Messages;
import dev.segwire.web.internal.http.Refusal;
import dev.segwire.web.internal.http.Request;
import dev.segwire.web.internal.http.Response;
import dev.segwire.web.internal.http.Server;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Finds what a request is for. A route reads all of its request before it changes anything. */
public final class Routes implements Server.Site {
    private static final List<String> ROUTES = Stream.concat(
                    Contents.ROUTES.stream(),
                    Stream.of(
                            "brightness",
                            "power",
                            "indicators/NAME",
                            "fields/NAME/text",
                            "state",
                            "picture.svg",
                            "events"))
            .toList();

    private final List<Exhibit> exhibits = new CopyOnWriteArrayList<>();
    private final Streams streams = new Streams();
    private volatile Clock clock = WallClock.system();

    public void use(Clock other) {
        clock = other;
    }

    public synchronized void add(Exhibit exhibit) {
        if (find(exhibit.name()).isPresent()) {
            throw new IllegalArgumentException(
                    "Another display is called " + Messages.quote(exhibit.name()) + ". Give each a name of its own");
        }
        exhibits.add(exhibit);
    }

    public void remove(Exhibit exhibit) {
        exhibits.remove(exhibit);
        exhibit.bench().ifPresent(Bench::close);
    }

    public List<Exhibit> exhibits() {
        return List.copyOf(exhibits);
    }

    Optional<Exhibit> find(String name) {
        return exhibits.stream()
                .filter(exhibit -> exhibit.name().equalsIgnoreCase(name))
                .findFirst();
    }

    @Override
    public Response page() {
        return Page.RESPONSE;
    }

    @Override
    public Response answer(Request request) {
        List<String> path = request.path();
        if (path.size() >= 2 && path.get(0).equals("displays")) {
            List<String> names = exhibits.stream()
                    .map(Exhibit::name)
                    .filter(name -> !name.isEmpty())
                    .toList();
            Exhibit named = find(path.get(1)).orElseThrow(() -> Refusal.unknown("display", path.get(1), names));
            return answer(request, named, path.subList(2, path.size()));
        }
        List<Exhibit> all = exhibits();
        return switch (String.join("/", path)) {
            case "" -> read(request, page());
            case "live" -> read(request, streams.live(this::exhibits));
            case "events" -> read(request, streams.events(all));
            case "state" -> read(request, Response.json(all.size() == 1 ? Reports.state(all.get(0)) : states(all)));
            default -> answer(request, unnamed(all), path);
        };
    }

    private static Map<String, Object> states(List<Exhibit> all) {
        Map<String, Object> states = new LinkedHashMap<>();
        all.forEach(exhibit -> states.put(exhibit.name(), Reports.state(exhibit)));
        return Map.of("displays", states);
    }

    private Exhibit unnamed(List<Exhibit> all) {
        if (all.size() == 1) {
            return all.get(0);
        }
        return find("").orElseThrow(() -> {
            List<String> names = all.stream().map(Exhibit::name).toList();
            String known = Messages.printable(String.join(", ", names));
            return new Refusal(404, "Name a display, as in /displays/NAME/text. The names are: " + known);
        });
    }

    private Response answer(Request request, Exhibit exhibit, List<String> path) {
        String route = path.isEmpty() ? "" : path.get(0) + "/*".repeat(path.size() - 1);
        return switch (route) {
            case "state" -> read(request, Response.json(Reports.state(exhibit)));
            case "picture.svg" ->
                read(request, Response.of("image/svg+xml", exhibit.picture().svg()));
            case "events" -> read(request, streams.events(List.of(exhibit)));
            default -> write(request, change(request, exhibit, route, path));
        };
    }

    private Change change(Request request, Exhibit exhibit, String route, List<String> path) {
        Controls controls = new Controls(exhibit, request);
        return switch (route) {
            case "brightness" -> controls.brightness();
            case "power" -> controls.power();
            case "indicators/*" -> controls.indicator(path.get(1));
            case "keys/*" -> controls.key(path.get(1));
            case "chips", "chips/*" -> controls.chips(path.stream().skip(1).findFirst());
            case "fields/*/*" -> {
                String name = Typed.name("field", path.get(1), exhibit.fields());
                SegmentDisplay digits = (SegmentDisplay) exhibit.requireDisplay();
                yield new Contents(digits, digits.field(name), request, clock)
                        .named(path.get(2))
                        .orElseThrow(() -> Refusal.unknown("route of a field", path.get(2), Contents.ROUTES));
            }
            default -> {
                Display display = exhibit.requireDisplay();
                yield new Contents(display, display, request, clock)
                        .named(route)
                        .orElseThrow(() -> Refusal.unknown("route", String.join("/", path), ROUTES));
            }
        };
    }

    /** Any query is let pass, as dashboards add one to defeat caches. */
    private static Response read(Request request, Response response) {
        request.allow("GET", "HEAD");
        return response;
    }

    private static Response write(Request request, Change change) {
        request.allow("POST", "PUT");
        try {
            Runnable checked = change.read();
            request.refuseOtherOptions();
            checked.run();
            return Response.DONE;
        } catch (IllegalArgumentException e) {
            return Response.error(400, String.valueOf(e.getMessage()));
        } catch (IllegalStateException e) {
            return Response.error(409, String.valueOf(e.getMessage()));
        } catch (DeviceException e) {
            return Response.error(503, e.getMessage() + " The change stays pending");
        }
    }
}
