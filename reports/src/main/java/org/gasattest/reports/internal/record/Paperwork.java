package org.gasattest.reports.internal.record;

import org.jspecify.annotations.Nullable;

/**
 * What a certificate says of its parties. Every text is the user's own. With no laboratory it is a draft.
 *
 * @param number the certificate's unique number
 * @param date the date of issue as yyyy-mm-dd; null for the date of the run
 * @param replaces the number of the certificate that this one replaces
 * @param templateSha256 the checksum of the laboratory's own template; null for the built-in one
 * @param answersBy who obtained answers that were typed or came in a file; null in formats 1 and 2, which do not say
 * @param controls null unless the laboratory gave control examples for the reference
 */
public record Paperwork(
        @Nullable String number,
        @Nullable String date,
        @Nullable String replaces,
        @Nullable Laboratory laboratory,
        @Nullable Customer customer,
        @Nullable String templateSha256,
        @Nullable String logoSha256,
        @Since(format = 3, before = "null") @Nullable Party answersBy,
        @Since(format = 3, before = "null") @Nullable Item item,
        @Since(format = 3, before = "null") @Nullable Testing test,
        @Since(format = 3, before = "null") @Nullable Controls controls) {
    public static final Paperwork NONE =
            new Paperwork(null, null, null, null, null, null, null, Party.CUSTOMER, null, null, null);

    /** Who can have obtained a response. */
    public enum Party {
        LABORATORY,
        CUSTOMER
    }

    /** The device that holds the software. The date of its receipt is yyyy-mm-dd. */
    public record Item(
            @Nullable String type,
            @Nullable String manufacturer,
            @Nullable String serialNumber,
            @Nullable String received) {}

    /** Where, when and by whom the test was carried out. The dates are yyyy-mm-dd. */
    public record Testing(
            @Nullable String place,
            @Nullable String started,
            @Nullable String finished,
            @Nullable String testerPosition,
            @Nullable String testerName) {}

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
