package org.gasattest.reports.internal.pdf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** Counts what the streams of a received PDF unpack to, before any is held in memory. */
final class UnpackedSize extends OutputStream {
    static final long LIMIT = 256 << 20;

    /** These hold pictures, whose size is known from their width and height. */
    private static final Set<COSName> PICTURES =
            Set.of(COSName.DCT_DECODE, COSName.JPX_DECODE, COSName.JBIG2_DECODE, COSName.CCITTFAX_DECODE);

    private long bytes;
    private OutputStream next = OutputStream.nullOutputStream();

    private UnpackedSize() {}

    static boolean isWithinLimit(PDDocument document) throws IOException {
        UnpackedSize size = new UnpackedSize();
        try {
            for (COSObjectKey key :
                    List.copyOf(document.getDocument().getXrefTable().keySet())) {
                if (document.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream) {
                    size.add(stream);
                }
            }
        } catch (IOException failure) {
            if (size.bytes <= LIMIT) {
                throw failure;
            }
        }
        return size.bytes <= LIMIT;
    }

    private void add(COSStream stream) throws IOException {
        List<COSName> filters = new PDStream(stream).getFilters();
        InputStream packed = stream.createRawInputStream();
        for (int i = 0; i < filters.size() && !PICTURES.contains(filters.get(i)); i++) {
            ByteArrayOutputStream unpacked = new ByteArrayOutputStream();
            next = i + 1 < filters.size() ? unpacked : OutputStream.nullOutputStream();
            FilterFactory.INSTANCE.getFilter(filters.get(i)).decode(packed, this, stream, i);
            packed = new ByteArrayInputStream(unpacked.toByteArray());
        }
    }

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] some, int offset, int length) throws IOException {
        bytes += length;
        if (bytes > LIMIT) {
            throw new IOException("too much");
        }
        next.write(some, offset, length);
    }
}
