package org.gasattest.harness.internal.web.screen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.archive.folder.FolderName;
import org.gasattest.harness.internal.archive.job.IssuedResult;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.render.RenderOperation;
import org.gasattest.harness.internal.archive.zip.FolderZip;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Rejection;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reports.internal.text.Language;

/** A verdict with its diagnosis and its certificate, and the files to hand over. */
public record ResultScreen(JobShelf shelf) {
    private IssuedResult resultIn(PageVisit visit) {
        return Addresses.jobIn(visit, shelf).results().stream()
                .filter(result -> result.id().equals(visit.pathPart("result")))
                .findFirst()
                .orElseThrow(Rejection::notFound);
    }

    public void show(PageVisit visit) {
        Words words = visit.words();
        JobFolder job = Addresses.jobIn(visit, shelf);
        IssuedResult result = resultIn(visit);
        List<IssuedResult> results = job.results();
        IssuedResult newest = results.get(0);
        Map<String, Boolean> pdfs = new LinkedHashMap<>();
        Stream.of(Language.values())
                .sorted(Comparator.comparing(
                                (Language language) -> result.pdfIn(language).isEmpty())
                        .thenComparing(language -> language != words.language()))
                .forEach(language ->
                        pdfs.put(language.id(), result.pdfIn(language).isPresent()));
        visit.with("result", ResultSummary.of(result, words))
                .with("newer", newest.id().equals(result.id()) ? null : ResultSummary.of(newest, words))
                .with("job", Addresses.of(job))
                .with("question", new JobWording(words).question(result.record()))
                .with("actions", new JobActions(shelf).offers(job, results))
                .with("address", Addresses.of(job, result))
                .with("pdfs", pdfs)
                .with("folder", result.folder().path().toString())
                .show("result");
    }

    public void certificate(PageVisit visit) {
        showCertificate(visit, resultIn(visit));
    }

    /** In the visitor's language, if the folder has it. */
    static void showCertificate(PageVisit visit, IssuedResult result) {
        visit.showConfined(result.folder()
                .pageBytes(result.pageIn(visit.words().language()).orElse(FileNames.PAGE)));
    }

    public void pdf(PageVisit visit) throws IOException {
        IssuedResult result = resultIn(visit);
        Language language = Language.byId(visit.pathPart("language")).orElseThrow(Rejection::notFound);
        visit.download(
                fileName(result) + "-" + language.id() + ".pdf",
                "application/pdf",
                result.pdfIn(language).orElseThrow(Rejection::notFound));
    }

    public void zip(PageVisit visit) throws IOException {
        IssuedResult result = resultIn(visit);
        FolderZip.write(result.folder().path(), visit.download(fileName(result) + ".zip", "application/zip"));
    }

    private static String fileName(IssuedResult result) {
        return FolderName.of((result.record().subject().name() + " " + result.number()).replace('/', '-'));
    }

    public void render(PageVisit visit) {
        IssuedResult result = resultIn(visit);
        Language language = Language.byId(visit.field("language")).orElseThrow(Rejection::notFound);
        Path folder = result.folder().path();
        if (visit.succeeds(
                "form", folder, () -> new RenderOperation(language, stage -> {}, note -> {}).add(folder, true))) {
            visit.goTo(Addresses.of(Addresses.jobIn(visit, shelf), result));
        } else {
            show(visit);
        }
    }
}
