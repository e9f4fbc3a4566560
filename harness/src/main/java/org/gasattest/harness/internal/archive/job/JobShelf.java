package org.gasattest.harness.internal.archive.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.folder.FolderName;
import org.gasattest.harness.internal.archive.folder.FolderTrees;
import org.gasattest.harness.internal.archive.folder.TemplateFiles;
import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.certificate.Branding;
import org.gasattest.reports.internal.text.Language;

/** A folder of jobs, with the laboratory's details from which each new plan starts. */
public record JobShelf(Path folder) {
    private static final List<String> STATIONERY = List.of("laboratory.logo", "laboratory.template");

    /** Makes the folder if need be, and refuses one that cannot be written. */
    public static JobShelf open(Path folder) {
        JobShelf shelf = new JobShelf(folder.toAbsolutePath().normalize());
        WholeFile.requireReplaceable(shelf.laboratory().file());
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_write", folder), failure);
        }
        return shelf;
    }

    /** Each folder with a plan or a result, the one changed last first. */
    public List<JobFolder> jobs() {
        return Folders.within(folder).stream()
                .map(JobFolder::new)
                .filter(JobFolder::holdsWork)
                .map(job -> Map.entry(job, job.changed()))
                .sorted(Map.Entry.<JobFolder, Instant>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Only a job that is here can be found, whatever the id holds. */
    public Optional<JobFolder> job(String id) {
        return Folders.within(folder).stream()
                .map(JobFolder::new)
                .filter(job -> job.id().equals(id) && job.holdsWork())
                .findFirst();
    }

    /** A plan with the section {@code laboratory} alone. */
    public StoredPlan laboratory() {
        return new StoredPlan(folder.resolve("laboratory.yaml"));
    }

    public JobArchive archive() {
        return new JobArchive(folder.resolve("archived-jobs.json"));
    }

    /** A logo is named by its content, so that the plans of earlier jobs keep theirs. */
    public void setLogo(Path picture) {
        TemplateFiles.of(null, picture);
        byte[] content = WholeFile.read(picture, Branding.MAX_LOGO_BYTES);
        String name = "logo-" + Digest.sha256(content).substring(0, 8) + ".img";
        WholeFile.replace(folder.resolve(name), content);
        laboratory().change(plan -> plan.set("laboratory.logo", name));
    }

    public void removeLogo() {
        laboratory().change(plan -> plan.set("laboratory.logo", ""));
    }

    /** Writes the plan and the request into a new folder, named by the day and the software. */
    public JobFolder create(PlanForm form, LocalDate today, Language language) {
        PlanText saved = laboratory().text();
        PlanText plan = new PlanText("");
        Stream.concat(PlanForm.LABORATORY.stream(), STATIONERY.stream()).forEach(key -> plan.set(key, saved.get(key)));
        PlanDraft draft = PlanFile.parse(laboratory().file(), form.into(plan).text());
        return create(draft, form.get("software.name"), today, language);
    }

    JobFolder create(PlanDraft draft, String software, LocalDate today, Language language) {
        Path path = Folders.reserve(folder, FolderName.of(today + "-" + software.replace(' ', '_')));
        try {
            WrittenRequest.write(draft, path, language);
            new SavedControls(this).copyInto(new JobFolder(path));
        } catch (RuntimeException failure) {
            FolderTrees.deleteIfPossible(path);
            throw failure;
        }
        return new JobFolder(path);
    }

    /** Whether a laboratory's certificate with this number is here. A draft takes no number. */
    public boolean hasIssued(String number) {
        return jobs().stream()
                .flatMap(job -> job.results().stream())
                .anyMatch(result -> !result.isDraft() && result.number().equalsIgnoreCase(number));
    }
}
