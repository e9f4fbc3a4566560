package org.gasattest.harness.internal.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gasattest.harness.internal.input.table.InputLimits;

/** Admits only the person who started the server: no other user of the machine, and no other site in their browser. */
public final class Guard {
    public static final int MOST_UPLOAD_BYTES = 128 * InputLimits.MEGABYTE;
    public static final int MOST_FORM_BYTES = InputLimits.MEGABYTE;

    private static final String POLICY = "Content-Security-Policy";
    private static final String OWN_PAGES = "default-src 'none'; script-src 'self'; style-src 'self'; "
            + "img-src 'self' data:; connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; "
            + "frame-ancestors 'none'";
    private static final String FOREIGN_PAGES =
            "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; "
                    + "font-src data:; form-action 'none'; base-uri 'none'; frame-ancestors 'self'";

    private final String token = secret();
    private final Set<String> tickets = ConcurrentHashMap.newKeySet();

    private static String secret() {
        byte[] bytes = new byte[16];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    public String token() {
        return token;
    }

    /** A token that works once, for a browser's command line, which other users of the machine can read. */
    public String ticket() {
        String ticket = secret();
        tickets.add(ticket);
        return ticket;
    }

    /** Throws {@link Rejection} unless the request may go on. */
    public void check(Context request) {
        request.header(POLICY, OWN_PAGES)
                .header("Cache-Control", "no-store")
                .header("Referrer-Policy", "same-origin")
                .header("X-Content-Type-Options", "nosniff")
                .header("X-DNS-Prefetch-Control", "off")
                .header("Cross-Origin-Resource-Policy", "same-origin");
        int port = request.req().getLocalPort();
        String host = requireNonNullElse(request.header("Host"), "").toLowerCase(Locale.ROOT);
        String origin = request.header("Origin");
        String suffix = port == 80 ? "" : ":" + port;
        if (!List.of("127.0.0.1" + suffix, "localhost" + suffix).contains(host)
                || (origin != null && !origin.equals("http://" + host))) {
            throw new Rejection(HttpStatus.FORBIDDEN, "refused.foreign");
        }
        requireToken(request, "gasattest-" + port);
        requireSmallBody(request);
    }

    /** A browser shares its cookies among the ports of a host, so each server names its own. */
    private void requireToken(Context request, String cookie) {
        String given = request.queryParam("token");
        if (given != null && (isToken(given) || tickets.remove(given))) {
            request.res().addHeader("Set-Cookie", cookie + "=" + token + "; Path=/; HttpOnly; SameSite=Strict");
        } else if (!isToken(requireNonNullElse(request.cookie(cookie), ""))) {
            throw new Rejection(HttpStatus.FORBIDDEN, "refused.token");
        }
    }

    private boolean isToken(String text) {
        return MessageDigest.isEqual(token.getBytes(UTF_8), text.getBytes(UTF_8));
    }

    private static void requireSmallBody(Context request) {
        if (request.header("Transfer-Encoding") != null) {
            throw new Rejection(HttpStatus.LENGTH_REQUIRED, "refused.malformed");
        }
        int limit = MOST_FORM_BYTES + (request.isMultipartFormData() ? MOST_UPLOAD_BYTES : 0);
        if (request.req().getContentLengthLong() > limit) {
            throw new Rejection(HttpStatus.CONTENT_TOO_LARGE, "refused.large");
        }
    }

    /** For a page that someone else may have written: it can run no script, and reach nothing. */
    static void confine(Context request) {
        request.header(POLICY, FOREIGN_PAGES);
    }
}
