package dev.segwire.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segwire.web.internal.http.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/** The page, read when it is first asked for. Its policy lets a browser run its own script and style and no other. */
final class Page {
    static final Response RESPONSE = of(read());

    private Page() {}

    private static Response of(String html) {
        String policy = "default-src 'none'; script-src " + hash(html, "script") + "; style-src " + hash(html, "style")
                + "; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        return Response.of("text/html; charset=utf-8", html).withHeader("Content-Security-Policy", policy);
    }

    private static String read() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.html"), "page.html")) {
            // A browser hashes what it has parsed, which has no carriage returns.
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String html, String tag) {
        String content = html.substring(html.indexOf("<" + tag + ">") + tag.length() + 2, html.indexOf("</" + tag));
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(content.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java has SHA-256", e);
        }
    }
}
