package org.gasattest.reports.internal.record;

import org.jspecify.annotations.Nullable;

/**
 * What a certificate says of its parties. Every text is the user's own. With no laboratory it is a draft.
 *
 * @param number the certificate's unique number
 * @param date the date of issue as yyyy-mm-dd; null for the date of the run
 * @param replaces the number of the certificate that this one replaces
 * @param templateSha256 the checksum of the laboratory's own template; null for the built-in one
 */
public record Paperwork(
        @Nullable String number,
        @Nullable String date,
        @Nullable String replaces,
        @Nullable Laboratory laboratory,
        @Nullable Customer customer,
        @Nullable String templateSha256,
        @Nullable String logoSha256) {
    public static final Paperwork NONE = new Paperwork(null, null, null, null, null, null, null);

    /** The testing laboratory, and who approves for it. */
    public record Laboratory(
            String name,
            @Nullable String address,
            @Nullable String accreditation,
            @Nullable String approverPosition,
            @Nullable String approverName) {}

    /** Who ordered the test. */
    public record Customer(String name, @Nullable String address) {}
}
