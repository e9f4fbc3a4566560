package org.gasattest.reports.internal.pdf;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.DocumentException;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;

/** A certificate's page as a PDF on A4, with its fonts embedded. Safe across threads. */
public final class CertificatePdf {
    /** The largest file that is compared. */
    public static final int MAX_BYTES = 64 << 20;

    /** Held here because a logger that nobody holds forgets its level. */
    private static final List<Logger> SILENCED =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    static {
        // The libraries use the shapes and pictures of AWT, which must not look for a display.
        System.setProperty("java.awt.headless", "true");
        SILENCED.forEach(logger -> logger.setLevel(Level.OFF));
        XRLog.setLoggingEnabled(false);
        Fonts.keepOffSystemFonts();
    }

    private CertificatePdf() {}

    /**
     * The PDF of a page. It holds no time of its own, and reads nothing but {@code data:} addresses.
     *
     * @throws DocumentException if a laboratory's page cannot be laid out
     */
    public static synchronized byte[] of(String html) {
        // Synchronized because the layout library shares its default fonts and style sheet without locks.
        try (PDDocument document = new PDDocument();
                PdfBoxRenderer renderer = builder(html, document).buildPdfRenderer()) {
            renderer.createPDFWithoutClosing();
            document.getDocumentInformation().getCOSObject().removeItem(COSName.CREATION_DATE);
            document.setDocumentId((long) html.hashCode());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (StackOverflowError e) {
            throw new DocumentException(Message.of("pdf.too_deep"));
        }
    }

    private static PdfRendererBuilder builder(String html, PDDocument document) throws IOException {
        Fonts fonts = new Fonts(document);
        PdfRendererBuilder builder = new PdfRendererBuilder()
                .usePDDocument(document)
                .withProducer("gasattest")
                .withW3cDocument(new W3CDom().namespaceAware(false).fromJsoup(Jsoup.parse(html)), "")
                .useSVGDrawer(new PlotDrawer(document, fonts.plain()))
                .useReplacementText("□")
                .useExternalResourceAccessControl(
                        (address, type) -> address.startsWith("data:image/"),
                        ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        fonts.offerTo(builder);
        return builder;
    }

    /** Sets a PDF beside the one that the page gives. */
    public static PdfFindings check(byte[] pdf, String html) {
        if (pdf.length > MAX_BYTES) {
            return PdfFindings.differing(Message.of("pdf.too_large", MAX_BYTES >> 20));
        }
        return PdfComparison.of(of(html), pdf);
    }
}
