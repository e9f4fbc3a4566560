package org.gasattest.harness.internal.archive.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reports.internal.record.Paperwork;

/** Finds the jobs in whose software, device, customer and certificate numbers each word of a text occurs. */
public record JobSearch(String text) {
    private static final List<String> KEYS = List.of(
            "software.name",
            "software.version",
            "customer.name",
            "certificate.number",
            "item.type",
            "item.serial_number");

    public boolean isEmpty() {
        return plain(text).isBlank();
    }

    /** An earlier certificate counts too: it may bear a name that has since been corrected. */
    public boolean finds(JobFolder job, List<IssuedResult> results) {
        String known =
                plain(Stream.concat(planned(job).stream(), results.stream().flatMap(JobSearch::printed))
                        .collect(Collectors.joining(" ")));
        return Stream.of(plain(text).split(" ")).allMatch(known::contains);
    }

    /** A job that names no software is listed by its folder, and so is found by it. */
    private static List<String> planned(JobFolder job) {
        try {
            PlanText plan = job.plan().text();
            List<String> values = new ArrayList<>(KEYS.stream().map(plan::get).toList());
            if (plan.get("software.name").isEmpty()) {
                values.add(job.name());
            }
            return values;
        } catch (BadInputException unreadable) {
            return List.of(job.name());
        }
    }

    private static Stream<String> printed(IssuedResult result) {
        Paperwork.Customer customer = result.record().plan().paperwork().customer();
        return Stream.of(result.number(), result.software(), customer == null ? "" : customer.name());
    }

    /** Nobody remembers the quotation marks of a name, the kind of its dash, or whether its ё had dots. */
    private static String plain(String words) {
        return words.toLowerCase(Locale.ROOT)
                .replace('ё', 'е')
                .replaceAll("\\p{Pd}", "-")
                .replaceAll("[\\h\\v\"'«»„“”№]+", " ");
    }
}
