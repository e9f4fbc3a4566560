package org.gasattest.reports.internal.pdf;

import static java.util.Objects.requireNonNullElse;

import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/** Tells the signatures of a PDF from other additions, and finds what their stamps lie over. None is validated. */
final class Signatures {
    private static final Set<String> FORM_KEYS = Set.of("Fields", "SigFlags", "DA", "DR", "Q", "NeedAppearances");
    private static final int MOST_FIELDS = 100;

    /** A stamp with this flag keeps its size on the screen, so it grows over the page as a reader zooms out. */
    private static final int NO_ZOOM = 1 << 3;

    /** A gap between letters, as a share of the font's size, from which on they are different words. */
    private static final double SPACE = 0.3;

    private final Set<COSDictionary> fields = Collections.newSetFromMap(new IdentityHashMap<>());

    private int signatures;
    private int timestamps;

    /** Reads the document's form, and returns whether that holds signature fields, filled or empty, and nothing else. */
    boolean readForm(@Nullable COSDictionary form) {
        if (form == null) {
            return true;
        }
        COSArray all = requireNonNullElse(form.getCOSArray(COSName.FIELDS), new COSArray());
        for (int i = 0; i < all.size(); i++) {
            if (!(all.getObject(i) instanceof COSDictionary field && isSignatureField(field)) || i == MOST_FIELDS) {
                return false;
            }
            COSDictionary value = field.getCOSDictionary(COSName.V);
            if (fields.add(field) && value != null) {
                timestamps += isTimestamp(value) ? 1 : 0;
                signatures += isTimestamp(value) ? 0 : 1;
            }
        }
        return form.keySet().stream().map(COSName::getName).allMatch(FORM_KEYS::contains);
    }

    private static boolean isSignatureField(COSDictionary field) {
        COSBase value = field.getDictionaryObject(COSName.V);
        return COSName.SIG.equals(field.getCOSName(COSName.FT))
                && isInert(field)
                && (value == null
                        || (value instanceof COSDictionary filled
                                && filled.getCOSArray(COSName.BYTERANGE) != null
                                && filled.getDictionaryObject(COSName.CONTENTS) instanceof COSString));
    }

    /** It says when the file existed, and nobody vouches for its content: ISO 32000-2, 12.8.5. */
    private static boolean isTimestamp(COSDictionary value) {
        return COSName.DOC_TIME_STAMP.equals(value.getCOSName(COSName.TYPE))
                || "ETSI.RFC3161".equals(value.getNameAsString(COSName.SUB_FILTER));
    }

    private static boolean isInert(COSDictionary part) {
        return Stream.of(COSName.A, COSName.AA).noneMatch(part::containsKey);
    }

    /** Whether there are fields, and all are empty. */
    boolean areAllEmpty() {
        return !fields.isEmpty() && signatures + timestamps == 0;
    }

    PdfFindings findings(List<PdfFindings.Stamp> stamps) {
        return new PdfFindings(
                Optional.empty(), signatures, timestamps, fields.size() - signatures - timestamps, List.copyOf(stamps));
    }

    /** Whether the annotation is the place of one of the form's signatures. */
    boolean owns(COSDictionary annotation) {
        boolean isOfField = fields.contains(annotation)
                || (fields.contains(annotation.getCOSDictionary(COSName.PARENT))
                        && Stream.of(COSName.FT, COSName.V, COSName.T).noneMatch(annotation::containsKey));
        return isOfField && COSName.WIDGET.equals(annotation.getCOSName(COSName.SUBTYPE)) && isInert(annotation);
    }

    /** Empty for a signature that takes no room. One marked as hidden counts, since it may still be printed. */
    Optional<PdfFindings.Stamp> stampOf(COSDictionary widget, int page, List<Mark> marks) {
        COSArray corners = widget.getCOSArray(COSName.RECT);
        Rectangle2D area = new PDRectangle(corners == null ? new COSArray() : corners)
                .toGeneralPath()
                .getBounds2D();
        if (area.isEmpty()) {
            return Optional.empty();
        }
        boolean roams = (widget.getInt(COSName.F, 0) & NO_ZOOM) != 0;
        List<Mark> under = marks.stream()
                .filter(mark -> roams || mark.box().intersects(area))
                .toList();
        COSDictionary field = fields.contains(widget) ? widget : widget.getCOSDictionary(COSName.PARENT);
        return Optional.of(new PdfFindings.Stamp(
                page,
                textOf(under),
                under.stream().anyMatch(mark -> mark.text().isEmpty()),
                field.getDictionaryObject(COSName.V) == null));
    }

    private static String textOf(List<Mark> marks) {
        StringBuilder text = new StringBuilder();
        Mark last = null;
        for (Mark mark : marks) {
            if (!mark.text().isEmpty()) {
                text.append(last != null && areApart(last, mark) ? " " : "").append(mark.text());
                last = mark;
            }
        }
        return text.toString();
    }

    private static boolean areApart(Mark before, Mark after) {
        double size = Math.abs(after.sizes()[0]);
        return Math.abs(after.points().get(0).getY() - before.points().get(0).getY()) > size / 2
                || after.box().getMinX() - before.box().getMaxX() > SPACE * size;
    }
}
