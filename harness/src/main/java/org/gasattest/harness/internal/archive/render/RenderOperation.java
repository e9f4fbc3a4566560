package org.gasattest.harness.internal.archive.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.archive.folder.Manifest;
import org.gasattest.harness.internal.archive.folder.SubjectFolder;
import org.gasattest.harness.internal.archive.folder.TemplateFiles;
import org.gasattest.harness.internal.archive.verify.Verification;
import org.gasattest.harness.internal.archive.verify.VerifyOperation.Verified;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * Renders stored records again. A folder is first checked as {@code verify} checks it, and refused if that fails.
 *
 * @param language null for that of the folder's own certificate
 */
public record RenderOperation(@Nullable Language language, Consumer<Message> progress, Consumer<Message> notes) {
    /** Adds the certificate to each attestation and returns its files. One that is there, perhaps signed, stays. */
    public List<Path> add(Path folder, boolean withPdf) {
        List<Verified> sound =
                SubjectFolder.at(folder).stream().map(this::checked).toList();
        return sound.stream().flatMap(each -> add(each, withPdf).stream()).toList();
    }

    /** The page of one attestation by the built-in template, whatever the laboratory used. */
    public String plainPage(Path folder) {
        List<SubjectFolder> subjects = SubjectFolder.at(folder);
        if (subjects.size() > 1) {
            throw BadInputException.of("render.plain_is_one_page");
        }
        return page(checked(subjects.get(0)), TemplateFiles.PLAIN);
    }

    private Verified checked(SubjectFolder folder) {
        try {
            Verified verified = Verification.beforeRendering(folder, progress);
            verified.remarks().forEach(remark -> notes.accept(remark.at(folder.path())));
            return verified;
        } catch (Verification.Difference difference) {
            throw BadInputException.failed(Message.of("render.changed", folder.path()), difference);
        }
    }

    private Language languageFor(SubjectFolder folder) {
        return language != null ? language : folder.languageOf(FileNames.PAGE).orElse(Language.EN);
    }

    private String page(Verified verified, TemplateFiles template) {
        SubjectFolder folder = verified.folder();
        return template.page(verified.record(), verified.recordSha256(), folder.points(), languageFor(folder));
    }

    private List<Path> add(Verified verified, boolean withPdf) {
        SubjectFolder folder = verified.folder();
        TemplateFiles template =
                TemplateFiles.storedIn(folder.path(), verified.record().plan().paperwork());
        Language wanted = languageFor(folder);
        String name =
                folder.languageOf(FileNames.PAGE).orElse(wanted) == wanted ? FileNames.PAGE : FileNames.pageIn(wanted);
        // A PDF is made of the page beside it, which may be of an earlier layout.
        String page =
                Files.exists(folder.file(name)) ? new String(folder.pageBytes(name), UTF_8) : page(verified, template);
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(folder.file(name), page.getBytes(UTF_8));
        if (withPdf) {
            files.put(folder.file(FileNames.pdfOf(name)), template.pdf(page));
        }
        files.forEach((file, content) -> {
            if (!Files.exists(file)) {
                WholeFile.replace(file, content);
            }
        });
        Manifest.write(folder.path());
        return List.copyOf(files.keySet());
    }
}
