package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reports.internal.checks.CheckReport;
import org.gasattest.reports.internal.checks.JUnitXml;
import org.gasattest.reports.internal.checks.MarkdownSummary;
import org.gasattest.reports.internal.text.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files in which CI reads a result. */
final class CheckReportOptions {
    @Option(names = "--junit", paramLabel = "FILE")
    private @Nullable Path junit;

    @Option(names = "--markdown", paramLabel = "FILE")
    private @Nullable Path markdown;

    /** The other file is one that the command reads or writes itself. */
    void requireWritable(Path other) {
        Set<Path> taken = new HashSet<>(Set.of(other.toAbsolutePath().normalize()));
        for (Path file : Stream.concat(Stream.ofNullable(junit), Stream.ofNullable(markdown))
                .toList()) {
            WholeFile.requireReplaceable(file);
            if (!taken.add(file.toAbsolutePath().normalize())) {
                throw BadInputException.of("check.file_named_twice", file);
            }
        }
    }

    void write(Supplier<CheckReport> report, Messages messages) {
        if (junit != null) {
            WholeFile.replace(junit, JUnitXml.of(report.get()).getBytes(UTF_8));
        }
        if (markdown != null) {
            WholeFile.replace(
                    markdown, MarkdownSummary.of(report.get(), messages).getBytes(UTF_8));
        }
    }
}
