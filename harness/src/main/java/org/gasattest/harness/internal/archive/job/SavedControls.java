package org.gasattest.harness.internal.archive.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.gasattest.harness.internal.archive.folder.FolderTrees;
import org.gasattest.harness.internal.attestation.plan.ControlExamples;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.testset.PlannedMethods;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Controls;
import org.gasattest.reports.internal.record.Plan;

/** The control examples that a laboratory has typed from its standards, one table for each reference method. */
public record SavedControls(JobShelf shelf) {
    private static final String FOLDER = "controls";
    private static final String FILE = "controls.file";
    private static final String SOURCE = "controls.source";

    private Path folder() {
        return shelf.folder().resolve(FOLDER);
    }

    /** A plan with the section {@code controls} alone. */
    private StoredPlan entry(Method reference) {
        return new StoredPlan(folder().resolve(reference.id() + ".yaml"));
    }

    private Optional<Path> table(Method reference) {
        return Optional.of(entry(reference))
                .filter(StoredPlan::exists)
                .map(entry -> entry.draft().attachments().controls());
    }

    /** The examples for this method, calculated and compared anew. */
    public Optional<Controls> of(Method reference) {
        return table(reference)
                .map(table ->
                        ControlExamples.check(table, entry(reference).text().get(SOURCE), reference));
    }

    /** Replaces the method's earlier examples, but only by a table whose every value the method gives. */
    public void keep(Method reference, Path table, String source) {
        ControlExamples.check(table, PlanFile.shortText(source), reference);
        // Under a new name, so that a source never stands beside another's table.
        String name = reference.id() + "-" + Digest.SHA256.of(table).substring(0, 8)
                + String.valueOf(table.getFileName()).replaceFirst("^.*?((\\.[A-Za-z0-9]{1,8})?)$", "$1");
        copy(table, folder().resolve(name));
        StoredPlan entry = entry(reference);
        WholeFile.replace(
                entry.file(),
                new PlanText("").set(FILE, name).set(SOURCE, source).text().getBytes(UTF_8));
    }

    /** The jobs that have them keep their copies. */
    public void forget(Method reference) {
        FolderTrees.deleteIfPossible(entry(reference).file());
    }

    /** The source of the examples for a plan's reference. They hold at its own reference conditions. */
    public Optional<String> sourceFor(Plan plan) {
        Method reference = BuiltInMethods.byId(plan.reference());
        return table(reference)
                .filter(table -> PlannedMethods.byId(plan.reference(), plan)
                        .referenceConditions()
                        .equals(reference.referenceConditions()))
                .map(table -> entry(reference).text().get(SOURCE));
    }

    /** Gives the job a copy of its own of the examples for its reference, if there are any, or else of those that it names. */
    public void copyInto(JobFolder job) {
        Plan plan = job.plan().draft().forVendor();
        Method reference = BuiltInMethods.byId(plan.reference());
        Optional<String> source = sourceFor(plan);
        Path named = job.plan().draft().attachments().controls();
        if (source.isPresent()) {
            Path table = table(reference).orElseThrow();
            ControlExamples.check(table, source.get(), reference);
            give(job, table, source.get());
        } else if (named != null) {
            give(job, named, job.plan().text().get(SOURCE));
        }
    }

    private static void give(JobFolder job, Path table, String source) {
        String name = FOLDER + "/" + table.getFileName();
        copy(table, job.path().resolve(name));
        job.plan().change(text -> text.set(FILE, name).set(SOURCE, source));
    }

    private static void copy(Path from, Path to) {
        try {
            Files.createDirectories(Objects.requireNonNull(to.getParent()));
            WholeFile.replace(to, Files.readAllBytes(from));
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_write", to), failure);
        }
    }
}
