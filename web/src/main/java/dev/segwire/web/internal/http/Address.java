package dev.segwire.web.internal.http;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where to listen.
 *
 * @param host as it was written, an IPv6 address with its brackets
 * @param port 0 for any that is free
 */
public record Address(String host, InetAddress ip, int port) {
    private static final Pattern FORM = Pattern.compile("(\\[[\\w:.%]+]|[\\w.-]+):(\\d{1,5})");

    /** Reads {@code HOST:PORT}, or throws {@link IllegalArgumentException} saying what it expects. */
    public static Address parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xFFFF) {
            throw new IllegalArgumentException(
                    "Give HOST:PORT, such as 127.0.0.1:1640, [::1]:1640 or 0.0.0.0:1640, with a port up to 65535");
        }
        try {
            return new Address(parts.group(1), InetAddress.getByName(parts.group(1)), Integer.parseInt(parts.group(2)));
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException("That host is unknown. Give a name or an address of this machine", e);
        }
    }

    public Address withPort(int other) {
        return new Address(host, ip, other);
    }

    InetSocketAddress socket() {
        return new InetSocketAddress(ip, port);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
