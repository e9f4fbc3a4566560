package org.gasattest.reports.internal.record;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The identity of a program, by 5.2.3 of GOST R 70927-2023. */
public record Software(String name, @Nullable String version, List<Checksum> checksums) {
    /**
     * A checksum, with at least one of its two values.
     *
     * @param file the file's name without its folder; null for a checksum declared for firmware that is not at hand
     * @param algorithm {@code SHA-256}, {@code MD5} or {@code CRC32}, whose values are in lower-case hexadecimal; or any
     *     other that the vendor names, whose declared value is as it was typed
     */
    public record Checksum(
            @Nullable String file,
            String algorithm,
            @Nullable String computed,
            @Nullable String declared) {
        public boolean contradictsDeclaration() {
            return computed != null && declared != null && !computed.equals(declared);
        }
    }
}
