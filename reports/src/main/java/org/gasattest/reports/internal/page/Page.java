package org.gasattest.reports.internal.page;

import java.util.List;
import java.util.Map;

/**
 * The data model of a certificate's template. Laboratories' templates rely on it, so it may only grow; see
 * docs/certificate.md. Every text is final and in the page's language, and one that does not apply is empty.
 *
 * @param logo a {@code data:} address
 * @param footer the certificate's number and date, escaped for a CSS string
 * @param words the labels that the built-in template prints itself
 */
public record Page(
        String language,
        String title,
        String number,
        String date,
        String replaces,
        boolean draft,
        String logo,
        Laboratory laboratory,
        String subject,
        Conclusion verdict,
        Block.Table results,
        List<String> warnings,
        Block.Fields identity,
        List<String> statements,
        List<Section> sections,
        String recordSha256,
        String footer,
        Map<String, String> words) {
    public Page with(Conclusion otherVerdict, Block.Fields otherIdentity) {
        return new Page(
                language,
                title,
                number,
                date,
                replaces,
                draft,
                logo,
                laboratory,
                subject,
                otherVerdict,
                results,
                warnings,
                otherIdentity,
                statements,
                sections,
                recordSha256,
                footer,
                words);
    }

    /** Who issues the certificate. */
    public record Laboratory(
            String name, String address, String accreditation, String approverPosition, String approverName) {}

    /** The verdict by its id in the record, as a word, and as a sentence. */
    public record Conclusion(String id, String text, String explanation) {}

    /** A numbered part after the first page. */
    public record Section(String id, String title, List<Block> blocks) {}
}
