package org.gasattest.harness.internal.web.screen;

import static java.util.Objects.requireNonNull;

import io.javalin.http.UploadedFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.gasattest.harness.internal.archive.job.IssuedResult;
import org.gasattest.harness.internal.archive.verify.VerifyOperation;
import org.gasattest.harness.internal.archive.zip.ReceivedZip;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Rejection;
import org.gasattest.harness.internal.web.http.Scratch;
import org.gasattest.harness.internal.web.http.Task;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Printable;

/** Verifies a received zip. Only a certificate that has passed is shown. */
public final class VerifyScreen {
    /** So many are kept unpacked, for their certificates to be looked at. */
    private static final int MOST_KEPT = 3;

    private final Map<String, Check> checks = new LinkedHashMap<>();

    private record Check(String fileName, Scratch upload, Scratch unpacked, Task<VerifyOperation.Result> task) {
        void discard() {
            task.stop();
            upload.close();
            unpacked.close();
        }
    }

    public void show(PageVisit visit) {
        visit.with("here", "/verify").show("verify");
    }

    public void start(PageVisit visit) {
        Optional<UploadedFile> file = visit.file("zip");
        if (file.isEmpty()) {
            visit.error("zip", visit.words().say("error.file"));
            show(visit);
            return;
        }
        Scratch upload = Scratch.create();
        Scratch unpacked = Scratch.create();
        Path zip = upload.save(file.get());
        Check check = new Check(
                Scratch.nameOf(file.get()),
                upload,
                unpacked,
                Task.start(progress -> ReceivedZip.verify(zip, unpacked.folder(), progress)));
        String id = keep(check);
        check.task().waitBriefly();
        visit.goTo("/verify/" + id);
    }

    private synchronized String keep(Check check) {
        if (checks.size() == MOST_KEPT) {
            requireNonNull(checks.remove(checks.keySet().iterator().next())).discard();
        }
        String id = UUID.randomUUID().toString();
        checks.put(id, check);
        return id;
    }

    private synchronized Check checkIn(PageVisit visit) {
        return Optional.ofNullable(checks.get(visit.pathPart("check"))).orElseThrow(Rejection::notFound);
    }

    public void outcome(PageVisit visit) {
        Check check = checkIn(visit);
        Path folder = check.unpacked().folder();
        visit.with("address", "/verify/" + visit.pathPart("check")).with("fileName", check.fileName());
        if (check.task().isRunning()) {
            visit.with("stage", visit.words().message(check.task().stage()));
        } else if (check.task().hasResult()) {
            VerifyOperation.Result result = check.task().outcome();
            visit.with(
                            "checked",
                            result.attestations().stream()
                                    .map(each -> shown(each, folder, visit.words()))
                                    .toList())
                    .with(
                            "unchecked",
                            result.unchecked().stream()
                                    .map(path -> nameIn(folder, path))
                                    .toList());
        } else {
            visit.reportFailure("zip", check.upload().folder(), check.task());
        }
        visit.show("verify");
    }

    private static String nameIn(Path folder, Path path) {
        return Printable.inTerminal(folder.relativize(path).toString());
    }

    private static Map<String, Object> shown(VerifyOperation.Checked checked, Path folder, Words words) {
        String name = nameIn(folder, checked.folder().path());
        if (checked instanceof VerifyOperation.Verified verified) {
            return Map.of(
                    "folder", name,
                    "result", ResultSummary.of(resultOf(verified), words),
                    "remarks", verified.remarks().stream().map(words::message).toList());
        }
        Message difference = ((VerifyOperation.Failed) checked).difference();
        return Map.of("folder", name, "remarks", List.of(words.message(difference, folder)));
    }

    private static IssuedResult resultOf(VerifyOperation.Verified verified) {
        return new IssuedResult(verified.folder(), verified.record(), verified.recordSha256());
    }

    public void certificate(PageVisit visit) {
        Task<VerifyOperation.Result> task = checkIn(visit).task();
        List<VerifyOperation.Checked> all = task.hasResult() ? task.outcome().attestations() : List.of();
        int index = PageVisit.wholeNumber(visit.pathPart("index"), all.size());
        if (index >= all.size() || !(all.get(index) instanceof VerifyOperation.Verified verified)) {
            throw Rejection.notFound();
        }
        ResultScreen.showCertificate(visit, resultOf(verified));
    }

    public void progress(PageVisit visit) {
        visit.replyWithProgress(checkIn(visit).task());
    }

    public void stop(PageVisit visit) {
        checkIn(visit).task().stop();
        visit.goTo("/verify/" + visit.pathPart("check"));
    }

    public synchronized void close() {
        checks.values().forEach(Check::discard);
        checks.clear();
    }
}
