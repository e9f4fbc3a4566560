package org.gasattest.reports.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.jspecify.annotations.Nullable;

/**
 * Compares parts of two PDFs that are not painted, such as links, object by object. The expected file leads the walk,
 * which bounds the work that a received one can cause. A page stands for its number.
 */
final class ObjectComparison {
    private final IdentityHashMap<COSBase, COSBase> paired = new IdentityHashMap<>();

    ObjectComparison(List<PDPage> wanted, List<PDPage> found) {
        for (int page = 0; page < wanted.size(); page++) {
            paired.put(wanted.get(page).getCOSObject(), found.get(page).getCOSObject());
        }
    }

    boolean same(@Nullable COSBase wantedLink, @Nullable COSBase foundLink) throws IOException {
        COSBase wanted = wantedLink instanceof COSObject link ? link.getObject() : wantedLink;
        COSBase found = foundLink instanceof COSObject link ? link.getObject() : foundLink;
        if (wanted instanceof COSDictionary left && found instanceof COSDictionary right) {
            return seenTogether(left, right) || sameDictionary(left, right);
        }
        if (wanted instanceof COSArray left && found instanceof COSArray right) {
            boolean same = left.size() == right.size();
            for (int i = 0; same && i < left.size(); i++) {
                same = same(left.get(i), right.get(i));
            }
            return same;
        }
        if (wanted instanceof COSNumber left && found instanceof COSNumber right) {
            return left.floatValue() == right.floatValue();
        }
        return Objects.equals(wanted, found);
    }

    @SuppressWarnings("ReferenceEquality") // Objects point back at each other, so the walk must know where it has been.
    private boolean seenTogether(COSDictionary wanted, COSDictionary found) {
        return paired.put(wanted, found) == found;
    }

    private boolean sameDictionary(COSDictionary wanted, COSDictionary found) throws IOException {
        if (!wanted.keySet().equals(found.keySet()) || wanted instanceof COSStream != found instanceof COSStream) {
            return false;
        }
        Set<COSName> keys = new HashSet<>(wanted.keySet());
        keys.remove(COSName.LENGTH);
        for (COSName key : keys) {
            if (!same(wanted.getItem(key), found.getItem(key))) {
                return false;
            }
        }
        return !(wanted instanceof COSStream left && found instanceof COSStream right) || sameData(left, right);
    }

    private static boolean sameData(COSStream wanted, COSStream found) throws IOException {
        try (InputStream left = inflated(wanted);
                InputStream right = inflated(found)) {
            byte[] data = left.readAllBytes();
            return Arrays.equals(data, right.readNBytes(data.length + 1));
        }
    }

    private static InputStream inflated(COSStream stream) throws IOException {
        InputStream raw = stream.createRawInputStream();
        return COSName.FLATE_DECODE.equals(stream.getFilters()) ? new InflaterInputStream(raw) : raw;
    }
}
