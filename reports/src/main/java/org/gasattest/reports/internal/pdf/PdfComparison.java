package org.gasattest.reports.internal.pdf;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.gasattest.reference.internal.text.Message;

/**
 * Compares two PDFs by what their pages paint, so that a covering box or a swapped glyph counts as much as a changed
 * digit, and the way that a library writes them does not. Beyond that only signatures and what is inert may be added.
 */
final class PdfComparison {
    /** Compared below, or with no effect on what a reader is shown. Any other key must be as expected. */
    private static final Set<String> FREE_IN_DOCUMENT =
            Set.of("Type", "Pages", "Version", "Extensions", "Lang", "Metadata", "AcroForm", "Perms", "DSS");

    private static final Set<String> FREE_IN_PAGE =
            Set.of("Type", "Parent", "Resources", "Contents", "Annots", "MediaBox", "CropBox", "Rotate", "Tabs");
    private static final List<COSName> PROPERTIES =
            List.of(COSName.TITLE, COSName.AUTHOR, COSName.SUBJECT, COSName.KEYWORDS);

    private final List<PDPage> wanted;
    private final List<PDPage> found;
    private final ObjectComparison objects;
    private final Signatures signatures = new Signatures();
    private final List<PdfFindings.Stamp> stamps = new ArrayList<>();

    private PdfComparison(List<PDPage> wanted, List<PDPage> found) {
        this.wanted = wanted;
        this.found = found;
        objects = new ObjectComparison(wanted, found);
    }

    static PdfFindings of(byte[] expected, byte[] received) {
        if (Arrays.equals(expected, received)) {
            return new PdfFindings(Optional.empty(), 0, 0, 0, List.of());
        }
        // Not leniently: readers repair a damaged file in different ways, and so would show different pages.
        try (PDDocument wanted = Loader.loadPDF(expected);
                PDDocument found = new PDFParser(new RandomAccessReadBuffer(received)).parse(false)) {
            return of(wanted, found);
        } catch (IOException | RuntimeException | StackOverflowError unreadable) {
            return PdfFindings.differing(Message.of("pdf.unreadable"));
        }
    }

    private static PdfFindings of(PDDocument wanted, PDDocument found) throws IOException {
        if (found.isEncrypted()) {
            return PdfFindings.differing(Message.of("pdf.encrypted"));
        }
        if (!UnpackedSize.isWithinLimit(found)) {
            return PdfFindings.differing(Message.of("pdf.unpacks_too_large", UnpackedSize.LIMIT >> 20));
        }
        List<PDPage> pages = pagesOf(found);
        for (int count : new int[] {pages.size(), found.getNumberOfPages()}) {
            if (count != wanted.getNumberOfPages()) {
                return PdfFindings.differing(Message.of("pdf.page_count", count, wanted.getNumberOfPages()));
            }
        }
        return new PdfComparison(pagesOf(wanted), pages).compare(wanted, found);
    }

    private static List<PDPage> pagesOf(PDDocument document) {
        List<PDPage> pages = new ArrayList<>();
        document.getPages().forEach(pages::add);
        return pages;
    }

    private PdfFindings compare(PDDocument wantedFile, PDDocument foundFile) throws IOException {
        COSDictionary root = foundFile.getDocumentCatalog().getCOSObject();
        if (!signatures.readForm(root.getCOSDictionary(COSName.ACRO_FORM))) {
            return PdfFindings.differing(Message.of("pdf.form"));
        }
        if (signatures.areAllEmpty()) {
            return PdfFindings.differing(Message.of("pdf.only_empty_fields"));
        }
        for (int page = 0; page < wanted.size(); page++) {
            if (!samePage(page)) {
                return PdfFindings.differing(Message.of("pdf.page_differs", page + 1));
            }
        }
        boolean same = sameBut(FREE_IN_DOCUMENT, wantedFile.getDocumentCatalog().getCOSObject(), root)
                && PROPERTIES.stream()
                        .allMatch(key -> Objects.equals(property(wantedFile, key), property(foundFile, key)));
        return same ? signatures.findings(stamps) : PdfFindings.differing(Message.of("pdf.structure_differs"));
    }

    private static String property(PDDocument document, COSName key) {
        return document.getDocumentInformation().getCOSObject().getString(key, "");
    }

    private boolean samePage(int index) throws IOException {
        PDPage expected = wanted.get(index);
        PDPage received = found.get(index);
        PageMarks painted = PageMarks.of(expected, PageMarks.Effort.ANY);
        List<Mark> marks = painted.marks();
        try {
            List<Mark> others = PageMarks.of(received, painted.allowance()).marks();
            return MarkComparison.areClose(sheetOf(expected), sheetOf(received))
                    && expected.getRotation() == received.getRotation()
                    && MarkComparison.holds(marks, others)
                    && sameBut(FREE_IN_PAGE, expected.getCOSObject(), received.getCOSObject())
                    && sameAnnotations(index, others);
        } catch (PageMarks.Excess tooMuch) {
            return false;
        }
    }

    private static double[] sheetOf(PDPage page) {
        return Stream.of(page.getMediaBox(), page.getCropBox())
                .flatMapToDouble(box -> DoubleStream.of(
                        box.getLowerLeftX(), box.getLowerLeftY(), box.getUpperRightX(), box.getUpperRightY()))
                .toArray();
    }

    private boolean sameAnnotations(int index, List<Mark> marks) throws IOException {
        COSArray others = new COSArray();
        COSArray all = annotationsOf(found.get(index));
        for (int i = 0; i < all.size(); i++) {
            if (all.getObject(i) instanceof COSDictionary annotation && signatures.owns(annotation)) {
                signatures.stampOf(annotation, index + 1, marks).ifPresent(stamps::add);
            } else {
                others.add(all.get(i));
            }
        }
        return objects.same(annotationsOf(wanted.get(index)), others);
    }

    private static COSArray annotationsOf(PDPage page) {
        return requireNonNullElse(page.getCOSObject().getCOSArray(COSName.ANNOTS), new COSArray());
    }

    private boolean sameBut(Set<String> free, COSDictionary expected, COSDictionary received) throws IOException {
        Set<COSName> keys = new HashSet<>(expected.keySet());
        keys.addAll(received.keySet());
        for (COSName key : keys) {
            if (!free.contains(key.getName()) && !objects.same(expected.getItem(key), received.getItem(key))) {
                return false;
            }
        }
        return true;
    }
}
