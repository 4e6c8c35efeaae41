package dev.segwire.web.internal;

import dev.segwire.Display;
import dev.segwire.Key;
import dev.segwire.spi.Messages;
import dev.segwire.web.internal.http.Refusal;
import dev.segwire.web.internal.http.Request;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The routes that leave the content alone. */
final class Controls {
    private final Exhibit exhibit;
    private final Request request;

    Controls(Exhibit exhibit, Request request) {
        this.exhibit = exhibit;
        this.request = request;
    }

    Change brightness() {
        Display display = exhibit.requireDisplay();
        return () -> {
            int level = request.value(Typed.integer(1, 8));
            Optional<Duration> over = request.option("over", Typed.DURATION);
            return over.isEmpty()
                    ? () -> display.setBrightness(level)
                    : () -> display.update(() -> display.setBrightness(level, over.get()));
        };
    }

    Change power() {
        Display display = exhibit.requireDisplay();
        return () -> request.value(Typed::isOn) ? display::on : display::off;
    }

    Change indicator(String given) {
        Display display = exhibit.requireDisplay();
        String name =
                Typed.name("indicator", given, display.layout().indicators().keySet());
        return () -> {
            boolean lit = request.value(Typed::isOn);
            boolean blinks = request.option("blink", Typed::flag).orElse(false);
            return () -> display.update(() -> {
                display.setIndicator(name, lit);
                display.setIndicatorBlinking(name, blinks ? Contents.BLINK : Duration.ZERO);
            });
        };
    }

    Change key(String name) {
        Bench bench = exhibit.requireBench();
        List<String> named = exhibit.namedKeys().stream().map(Key::name).toList();
        Key key = exhibit.keys().stream()
                .filter(one -> Messages.isSameName(one.id(), name) || one.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Refusal.unknown("key", name, named));
        return () -> {
            Bench.Move move = request.value(Typed.choice(Bench.Move.class));
            return () -> bench.move(key, move);
        };
    }

    /** A fault of the chip with the number, or of all. */
    Change chips(Optional<String> number) {
        Bench bench = exhibit.requireBench();
        List<String> all = IntStream.rangeClosed(1, bench.simulator().chips().size())
                .mapToObj(String::valueOf)
                .toList();
        List<Integer> chosen = number.map(given -> List.of(Typed.name("chip", given, all))).orElse(all).stream()
                .map(Integer::valueOf)
                .toList();
        return () -> {
            Bench.Fault fault = request.value(Typed.choice(Bench.Fault.class));
            return () -> bench.befall(chosen, fault);
        };
    }
}
