package dev.segwire.web.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segwire.spi.Messages;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A request that has arrived whole and been admitted. It notes which options are read, to refuse the others. */
public final class Request {
    private static final int MOST_TEXT_BYTES = 16 * 1024;

    private final String method;
    private final List<String> path = new ArrayList<>();
    private final Map<String, List<String>> options = new LinkedHashMap<>();
    private final Set<String> known = new LinkedHashSet<>();
    private final byte @Nullable [] body;

    /** The body is null if the request declares none. */
    Request(String method, URI uri, byte @Nullable [] body) {
        this.method = method;
        this.body = body;
        for (String segment : uri.getRawPath().split("/", -1)) {
            if (!segment.isEmpty()) {
                path.add(unescaped(segment.replace("+", "%2B")));
            }
        }
        for (String pair : Optional.ofNullable(uri.getRawQuery()).orElse("").split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                options.computeIfAbsent(unescaped(parts[0]), name -> new ArrayList<>())
                        .add(parts.length == 1 ? "" : unescaped(parts[1]));
            }
        }
    }

    /** The segments of the path, decoded. */
    public List<String> path() {
        return path;
    }

    /** Refuses any method but those given. */
    public void allow(String first, String second) {
        if (!method.equals(first) && !method.equals(second)) {
            String cause = "This route does not take " + Messages.quote(method) + ". Use " + first;
            throw new Refusal(Response.error(405, cause).withHeader("Allow", first + ", " + second));
        }
    }

    /** The value of a query parameter. The parser throws {@link IllegalArgumentException} saying what it expects. */
    public <T> Optional<T> option(String name, Function<String, T> parser) {
        List<String> values = options(name);
        if (values.size() > 1) {
            throw new Refusal(400, "The option " + name + " is given twice. Keep one");
        }
        return values.stream().findFirst().map(text -> parse(name + "=", text, parser));
    }

    /** The values of a query parameter that may be repeated. */
    public List<String> options(String name) {
        known.add(name);
        return options.getOrDefault(name, List.of());
    }

    public boolean hasAny(String... names) {
        return Arrays.stream(names).anyMatch(options::containsKey);
    }

    /** Refuses any query parameter that has not been asked for by now. */
    public void refuseOtherOptions() {
        for (String name : options.keySet()) {
            if (!known.contains(name)) {
                String remedy = known.isEmpty() ? "It takes none" : Messages.suggest(name, known);
                throw new Refusal(400, "This route has no option " + Messages.quote(name) + ". " + remedy);
            }
        }
    }

    public boolean hasValue() {
        return body != null && !text().isBlank();
    }

    /** The body. The JDK takes headers that are cut short for whole ones, so a body must be declared, even if empty. */
    public byte[] bytes() {
        if (body == null) {
            throw new Refusal(400, "There is no value. Send it as the body, as curl -d does");
        }
        return body;
    }

    /** The body as UTF-8, less the byte-order mark and the last line ending that files and shells add. */
    public String text() {
        if (bytes().length > MOST_TEXT_BYTES) {
            throw new Refusal(413, "The text is too long. Send at most " + MOST_TEXT_BYTES + " bytes");
        }
        String text = utf8(bytes(), "The body");
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0, end);
    }

    /** The body, parsed as an {@link #option} is. */
    public <T> T value(Function<String, T> parser) {
        return parse("", text(), parser);
    }

    private static <T> T parse(String label, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, label + Messages.quote(text) + ": " + e.getMessage());
        }
    }

    /** The JDK reads each byte of the address as one character, so this also takes UTF-8 that was not escaped. */
    private static String unescaped(String raw) {
        return utf8(URLDecoder.decode(raw, ISO_8859_1).getBytes(ISO_8859_1), "The address");
    }

    private static String utf8(byte[] bytes, String what) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new Refusal(400, what + " is not UTF-8. Convert it, for example with iconv");
        }
    }
}
