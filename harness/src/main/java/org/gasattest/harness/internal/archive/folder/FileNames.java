package org.gasattest.harness.internal.archive.folder;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gasattest.reports.internal.text.Language;

/** The files in a subject's folder. */
public final class FileNames {
    public static final String RECORD = "record.json";
    public static final String POINTS = "points.csv";
    public static final String PAGE = "certificate.html";
    public static final String SURVEY_ANSWERS = "survey-answers.bin";
    public static final String TEMPLATE = "template.ftlh";
    public static final String LOGO = "logo.img";
    public static final String CHECKSUMS = "SHA256SUMS";

    private static final Set<String> DATA = Set.of(RECORD, POINTS, SURVEY_ANSWERS, TEMPLATE, LOGO, CHECKSUMS);
    private static final List<String> CERTIFICATES = Stream.concat(
                    Stream.of(PAGE), Arrays.stream(Language.values()).map(FileNames::pageIn))
            .flatMap(page -> Stream.of(page, pdfOf(page)))
            .toList();

    private FileNames() {}

    /** The name of a page in another language than {@link #PAGE}. */
    public static String pageIn(Language language) {
        return "certificate-" + language.id() + ".html";
    }

    public static String pdfOf(String page) {
        return page.replace(".html", ".pdf");
    }

    public static String pageOf(String certificate) {
        return certificate.replace(".pdf", ".html");
    }

    public static boolean isCertificate(String name) {
        return CERTIFICATES.contains(name);
    }

    static List<String> certificates() {
        return CERTIFICATES;
    }

    /** Any other file is the user's, and outlives a new run. */
    public static boolean isOurs(String name) {
        return DATA.contains(name) || isCertificate(name);
    }
}
