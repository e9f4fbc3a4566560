package org.gasattest.harness.internal.web.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.UploadedFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.archive.job.SavedControls;
import org.gasattest.harness.internal.archive.job.StoredPlan;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Scratch;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.Method;
import org.gasattest.reference.internal.text.Message;

/** The laboratory's details, logo and control examples, which new plans get. */
public record LaboratoryScreen(JobShelf shelf) {
    private static final List<String> KEYS = Stream.concat(
                    PlanForm.LABORATORY.stream(), PlanForm.PLACE_AND_TESTER.stream())
            .toList();

    /** One method's control examples. If they no longer agree with it, the remarks say why. */
    public record KeptExamples(String id, String method, String source, String outcome, List<String> remarks) {}

    public void show(PageVisit visit) {
        Map<String, String> methods = new LinkedHashMap<>();
        BuiltInMethods.all().forEach(method -> methods.put(method.id(), new JobWording(visit.words()).method(method)));
        StoredPlan saved = shelf.laboratory();
        visit.prefill(saved.read(KEYS).values())
                .with("here", "/laboratory")
                .with("methods", methods)
                .with(
                        "kept",
                        BuiltInMethods.all().stream()
                                .flatMap(method -> examplesFor(method, visit.words()).stream())
                                .toList())
                .with("saved", !visit.query("saved").isEmpty())
                .with("hasLogo", saved.exists() && saved.draft().attachments().logo() != null)
                .show("laboratory");
    }

    private Optional<KeptExamples> examplesFor(Method method, Words words) {
        String name = new JobWording(words).method(method);
        try {
            return new SavedControls(shelf)
                    .of(method)
                    .map(controls -> new KeptExamples(
                            method.id(),
                            name,
                            controls.source(),
                            words.say("controls.agree", controls.examples().size()),
                            words.notes(controls.remarks())));
        } catch (BadInputException changed) {
            return Optional.of(new KeptExamples(
                    method.id(),
                    name,
                    "",
                    words.say("controls.unusable"),
                    List.of(words.message(changed.message(), shelf.folder()))));
        }
    }

    static void rememberPlaceAndTester(PlanForm job, JobShelf shelf) {
        PlanForm given = PlanForm.of(PlanForm.PLACE_AND_TESTER, job::get);
        if (!given.isBlank()) {
            shelf.laboratory().amend(given);
        }
    }

    public void saveControls(PageVisit visit) {
        SavedControls saved = new SavedControls(shelf);
        if (visit.isTicked("forget")) {
            saved.forget(BuiltInMethods.byId(visit.field("forget")));
        } else {
            keepControls(visit, saved);
        }
        if (visit.hasErrors()) {
            show(visit);
        } else {
            visit.goTo("/laboratory#controls");
        }
    }

    private static void keepControls(PageVisit visit, SavedControls saved) {
        Method method = BuiltInMethods.byId(visit.field("examples.method"));
        String source = visit.field("examples.source");
        Optional<UploadedFile> file = visit.file("examples.file");
        if (source.isEmpty()) {
            visit.error("examples.source", visit.words().say("error.examples.source"));
        } else if (file.isPresent() == visit.isTicked("examples.table")) {
            visit.error("examples.table", visit.words().say("error.examples.table"));
        } else if (file.isPresent()) {
            visit.take("examples.file", file.get(), table -> saved.keep(method, table, source));
        } else {
            try (Scratch scratch = Scratch.create()) {
                Path table = scratch.folder().resolve("table.csv");
                WholeFile.replace(table, visit.wholeField("examples.table").getBytes(UTF_8));
                saved.keep(method, table, source);
            } catch (BadInputException refused) {
                // The user never saw that file.
                Message cause = refused.message()
                        .replacing(part -> part instanceof Path path && path.endsWith("table.csv")
                                ? Message.of("page.calculator.pasted")
                                : part);
                visit.errors(Map.of("examples.table", cause));
            }
        }
    }

    public void save(PageVisit visit) {
        PlanForm form = PlanForm.of(KEYS, visit::field);
        visit.errors(form.problems());
        if (!visit.hasErrors()) {
            if (visit.isTicked("no_logo")) {
                shelf.removeLogo();
            }
            visit.file("logo").ifPresent(file -> visit.take("logo", file, shelf::setLogo));
        }
        if (!visit.hasErrors()
                && visit.succeeds(
                        "form", shelf.folder(), () -> shelf.laboratory().amend(form))) {
            visit.goTo("/laboratory?saved=yes");
        } else {
            show(visit);
        }
    }
}
