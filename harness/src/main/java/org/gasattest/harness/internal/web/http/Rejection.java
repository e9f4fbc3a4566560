package org.gasattest.harness.internal.web.http;

import io.javalin.http.HttpStatus;

/** A request that is not served. Its message is a key of the page's words. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final HttpStatus status;

    public Rejection(HttpStatus status, String key) {
        super(key);
        this.status = status;
    }

    public static Rejection notFound() {
        return new Rejection(HttpStatus.NOT_FOUND, "refused.missing");
    }

    public HttpStatus status() {
        return status;
    }
}
