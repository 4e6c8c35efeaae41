package dev.segwire.web.internal.http;

import com.sun.net.httpserver.Headers;
import dev.segwire.ConfigException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Who gets in. */
final class Guard {
    private static final Pattern HOST = Pattern.compile("(\\[[^]]*]|[^:]*)(:\\d*)?");

    /** Only names that no DNS server can point elsewhere. Any port will do, as a tunnel changes it. */
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private static final String BEARER = "Bearer ";

    private final Address address;
    private final Optional<Token> token;

    Guard(Address address, Optional<Token> token) {
        if (token.isEmpty() && !address.ip().isLoopbackAddress()) {
            throw new ConfigException(address + ": Other machines can reach that address, so it needs a token. Give a"
                    + " token file, or set " + Token.VARIABLE + ", or listen on 127.0.0.1.");
        }
        this.address = address;
        this.token = token;
    }

    /** Refuses what another site's page sends, whether openly or through a name that it has pointed at loopback. */
    void refuseForeigners(Headers headers) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        if (address.ip().isLoopbackAddress() && !hosts.stream().allMatch(this::isThisMachine)) {
            throw new Refusal(403, "That Host is not this machine. Ask for localhost or " + address.host());
        }
        for (String origin : headers.getOrDefault("Origin", List.of())) {
            if (hosts.size() != 1 || !isPageOf(hosts.get(0), origin)) {
                throw new Refusal(403, "That Origin is another site. Only this service's own page may call it");
            }
        }
    }

    boolean admits(Headers headers) {
        String shown = Optional.ofNullable(headers.getFirst("Authorization"))
                .filter(value -> value.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(value -> value.substring(BEARER.length()).strip())
                .orElse("");
        return token.map(secret -> secret.matches(shown)).orElse(true);
    }

    private boolean isThisMachine(String header) {
        Matcher host = HOST.matcher(header);
        return host.matches()
                && (LOOPBACK.matcher(host.group(1)).matches() || host.group(1).equalsIgnoreCase(address.host()));
    }

    /** The scheme is https behind a proxy that adds TLS. */
    private static boolean isPageOf(String host, String origin) {
        return origin.equalsIgnoreCase("http://" + host) || origin.equalsIgnoreCase("https://" + host);
    }
}
