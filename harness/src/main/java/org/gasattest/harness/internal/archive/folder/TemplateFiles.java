package org.gasattest.harness.internal.archive.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.input.table.TextFile;
import org.gasattest.reports.internal.certificate.Branding;
import org.gasattest.reports.internal.certificate.Certificate;
import org.gasattest.reports.internal.certificate.Layout;
import org.gasattest.reports.internal.pdf.CertificatePdf;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.DocumentException;
import org.gasattest.reports.internal.text.Language;
import org.jspecify.annotations.Nullable;

/** A laboratory's template and logo. Copies go beside each certificate, so that anyone can render it again. */
public final class TemplateFiles {
    public static final TemplateFiles PLAIN = new TemplateFiles(null, null, null, null);

    private final @Nullable Path templateFile;
    private final @Nullable String template;
    private final byte @Nullable [] logo;
    private final Branding branding;

    private TemplateFiles(
            @Nullable Path templateFile, @Nullable String template, @Nullable Path logoFile, byte @Nullable [] logo) {
        this.templateFile = templateFile;
        this.template = template;
        this.logo = logo;
        blaming(templateFile, () -> Branding.of(template, null));
        this.branding = blaming(logoFile, () -> Branding.of(template, logo));
    }

    /** From the files that a plan names; the template may be in any encoding that a table may. */
    public static TemplateFiles of(@Nullable Path template, @Nullable Path logo) {
        return new TemplateFiles(template, template == null ? null : TextFile.read(template), logo, logoIn(logo));
    }

    /** From the copies in a subject's folder, which must be those that its record names. */
    public static TemplateFiles storedIn(Path folder, Paperwork paperwork) {
        Path template = folder.resolve(FileNames.TEMPLATE);
        Path logo = folder.resolve(FileNames.LOGO);
        byte[] text = stored(template, Branding.MAX_TEMPLATE_BYTES, paperwork.templateSha256());
        return new TemplateFiles(
                text == null ? null : template,
                text == null ? null : new String(text, UTF_8),
                logo,
                stored(logo, Branding.MAX_LOGO_BYTES, paperwork.logoSha256()));
    }

    private static byte @Nullable [] stored(Path file, int mostBytes, @Nullable String sha256) {
        byte[] content = sha256 == null && !Files.exists(file) ? null : WholeFile.read(file, mostBytes);
        if (content != null && !Digest.sha256(content).equals(sha256)) {
            throw BadInputException.of("folder.not_of_record", file, FileNames.RECORD);
        }
        return content;
    }

    private static byte @Nullable [] logoIn(@Nullable Path file) {
        return file == null ? null : WholeFile.read(file, Branding.MAX_LOGO_BYTES);
    }

    public @Nullable String templateSha256() {
        return template == null ? null : Digest.sha256(template.getBytes(UTF_8));
    }

    public @Nullable String logoSha256() {
        return logo == null ? null : Digest.sha256(logo);
    }

    void copyInto(Path folder) {
        if (template != null) {
            WholeFile.replace(folder.resolve(FileNames.TEMPLATE), template.getBytes(UTF_8));
        }
        if (logo != null) {
            WholeFile.replace(folder.resolve(FileNames.LOGO), logo);
        }
    }

    public String page(AttestationRecord record, String recordSha256, List<Point> points, Language language) {
        return page(record, recordSha256, points, language, Layout.NEWEST);
    }

    public String page(
            AttestationRecord record, String recordSha256, List<Point> points, Language language, Layout layout) {
        return blaming(templateFile, () -> Certificate.html(record, recordSha256, points, language, branding, layout));
    }

    public byte[] pdf(String page) {
        return blaming(templateFile, () -> CertificatePdf.of(page));
    }

    private static <T> T blaming(@Nullable Path file, Supplier<T> step) {
        try {
            return step.get();
        } catch (DocumentException unfit) {
            throw new BadInputException(
                    file == null ? unfit.message() : unfit.message().at(file));
        }
    }
}
