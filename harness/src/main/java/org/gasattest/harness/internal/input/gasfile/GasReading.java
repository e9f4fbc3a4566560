package org.gasattest.harness.internal.input.gasfile;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a gas file, beyond what the file says itself.
 *
 * @param normalize whether amounts are divided by their sum whatever it is; else it must be within 0.1 % of 1 or 100
 * @param basis of amounts whose heading states none that is known
 * @param column the heading or the letter of the one column of amounts to read; empty to let the headings decide
 */
public record GasReading(boolean normalize, Basis basis, String column) {
    /** The user says nothing. */
    public static final GasReading PLAIN = new GasReading(false, Basis.UNSTATED, "");

    /** From flags, a plan or a form, as typed. Null or blank is what was not given. */
    public static GasReading of(boolean normalize, @Nullable String basis, @Nullable String column) {
        return new GasReading(
                normalize,
                basis == null || basis.isBlank() ? Basis.UNSTATED : Basis.named(basis),
                Objects.requireNonNullElse(column, "").strip());
    }
}
