package org.gasattest.reports.internal.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationFreeText;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.form.PDSignatureField;
import org.assertj.core.api.ThrowingConsumer;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdfComparisonTest {
    private static final String PAGE = "<title>No. 1</title><body style='font-family: Arial'><p>Погрешность 0,41</p>"
            + "<a href='https://example.org'>link</a><svg width='10' height='10' viewBox='0 0 100 100'>"
            + "<path fill='#000000' d='M0 0L90 0L90 90z'/></svg>";

    private static final byte[] PDF = CertificatePdf.of(PAGE);

    private static Optional<String> difference(byte[] pdf) {
        return PdfComparison.of(PDF, pdf).difference().map(Messages.ENGLISH::say);
    }

    private static byte[] changed(byte[] file, ThrowingConsumer<PDDocument> change) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file)) {
            change.accept(pdf);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        }
    }

    private static void rewrite(PDDocument pdf, UnaryOperator<String> change) throws IOException {
        PDPage page = pdf.getPage(0);
        try (InputStream content = page.getContents()) {
            String text = new String(content.readAllBytes(), ISO_8859_1);
            assertThat(change.apply(text)).isNotEqualTo(text);
            page.setContents(new PDStream(
                    pdf, new ByteArrayInputStream(change.apply(text).getBytes(ISO_8859_1))));
        }
    }

    /** As another version of the library might: other names, other operators, a drift, no compression. */
    @Test
    void anotherWayToWriteThePageIsNoDifference() throws IOException {
        assertThat(difference(changed(PDF, pdf -> {
                    COSDictionary fonts =
                            pdf.getPage(0).getResources().getCOSObject().getCOSDictionary(COSName.FONT);
                    List.copyOf(fonts.keySet())
                            .forEach(name -> fonts.setItem("New" + name.getName(), fonts.getItem(name)));
                    rewrite(
                            pdf,
                            text -> "q 1 0 0 1 0.004 1.9 cm /P BMC\n" + text.replaceAll("/(F\\d)", "/New$1")
                                    + "\nEMC Q");
                    pdf.getDocumentInformation().setProducer("another");
                })))
                .isEmpty();
    }

    @Test
    void aChangedDigitOrDrawingIsADifference() {
        assertThat(difference(CertificatePdf.of(PAGE.replace("0,41", "0,14")))).contains("page 1 differs");
        assertThat(difference(CertificatePdf.of(PAGE.replace("L90 90", "L90 80"))))
                .contains("page 1 differs");
        assertThat(difference(CertificatePdf.of(PAGE.replace("<p>", "<p style='color: white'>"))))
                .contains("page 1 differs");
        assertThat(difference(CertificatePdf.of(PAGE.replace("example.org", "example.com"))))
                .contains("page 1 differs");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "q %s Q 1 g 0 700 300 100 re f",
                "0 0 90 900 re W n %s",
                "3 Tr %s",
                "/OC /a BDC %s EMC",
                "BT 7 Tr ET 0 Tr %s",
                "BT 7.0 Tr ET 0 Tr %s",
                "%s (0,14) Tj",
                "q 0 0 0 1 1 1 rg Q %s"
            })
    void whatCoversCutsOffOrHidesIsADifference(String content) throws IOException {
        assertThat(difference(changed(PDF, pdf -> rewrite(pdf, content::formatted))))
                .contains("page 1 differs");
    }

    @Test
    void aMarkCannotDriftAwayFromItsNeighbours() {
        String page = PAGE + "<div style='position: absolute; left: 90pt; top: 14pt'>,</div>";
        byte[] moved = CertificatePdf.of(page.replace("14pt", "12pt"));

        assertThat(CertificatePdf.check(moved, page).difference().map(Messages.ENGLISH::say))
                .contains("page 1 differs");
    }

    /** The text stays "0,41" for a search, and the page reads "0,14". */
    @Test
    void swappedGlyphsAreADifference() throws IOException {
        byte[] swapped = changed(PDF, pdf -> {
            PDResources resources = pdf.getPage(0).getResources();
            PDType0Font font = (PDType0Font)
                    resources.getFont(resources.getFontNames().iterator().next());
            COSDictionary inner = font.getDescendantFont().getCOSObject();
            ByteBuffer map = ByteBuffer.wrap(new PDStream(inner.getCOSStream(COSName.CID_TO_GID_MAP)).toByteArray());
            int one = 2 * ByteBuffer.wrap(font.encode("1")).getShort();
            int four = 2 * ByteBuffer.wrap(font.encode("4")).getShort();
            short glyphOfOne = map.getShort(one);
            map.putShort(one, map.getShort(four)).putShort(four, glyphOfOne);
            inner.setItem(COSName.CID_TO_GID_MAP, new PDStream(pdf, new ByteArrayInputStream(map.array())));
        });

        assertThat(difference(swapped)).contains("page 1 differs");
    }

    @Test
    void anyOtherAdditionIsADifferenceSignedOrNot() throws IOException {
        List<ThrowingConsumer<PDDocument>> changes = List.of(
                pdf -> pdf.getPage(0).getAnnotations().add(new PDAnnotationFreeText()),
                pdf -> pdf.getPage(0).getAnnotations().add(new PDAnnotationWidget()),
                pdf -> pdf.getPage(0).setRotation(180),
                pdf -> pdf.getPage(0).setCropBox(new PDRectangle(595, 400)),
                pdf -> pdf.addPage(new PDPage()),
                pdf -> pdf.getDocumentInformation().setTitle("No. 2"),
                pdf -> pdf.getDocumentCatalog().getCOSObject().setItem(COSName.OPEN_ACTION, new COSDictionary()));
        for (ThrowingConsumer<PDDocument> change : changes) {
            assertThat(difference(changed(PDF, change))).isPresent();
            assertThat(difference(signed(changed(PDF, change), new PDRectangle())))
                    .isPresent();
        }
        assertThat(difference("text".getBytes(UTF_8))).contains("it is not a readable PDF");
    }

    private static byte[] signed(byte[] file, PDRectangle place) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file)) {
            pdf.addSignature(new PDSignature(), content -> new byte[] {1});
            List<PDSignatureField> fields = pdf.getSignatureFields();
            fields.get(fields.size() - 1).getWidgets().get(0).setRectangle(place);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.saveIncremental(bytes);
            return bytes.toByteArray();
        }
    }

    @Test
    void signaturesAreCountedAndAStampSaysWhatItLiesOver() throws IOException {
        byte[] once = signed(PDF, new PDRectangle());
        assertThat(PdfComparison.of(PDF, once)).isEqualTo(new PdfFindings(Optional.empty(), 1, 0, 0, List.of()));
        assertThat(PdfComparison.of(PDF, signed(once, new PDRectangle(100, 100, 200, 50))))
                .isEqualTo(new PdfFindings(
                        Optional.empty(), 2, 0, 0, List.of(new PdfFindings.Stamp(1, "", false, false))));
        assertThat(PdfComparison.of(PDF, signed(PDF, new PDRectangle(0, 500, 500, 400)))
                        .stamps())
                .containsExactly(new PdfFindings.Stamp(1, "Погрешность 0,41 link", true, false));
    }

    @Test
    void aFieldThatWaitsForASecondSignerIsNoSignatureAndSaysWhatItLiesOver() throws IOException {
        byte[] twice = signed(signed(PDF, new PDRectangle()), new PDRectangle(0, 500, 500, 400));
        byte[] oneEmpty = changed(
                twice, pdf -> pdf.getSignatureFields().get(1).getCOSObject().removeItem(COSName.V));

        assertThat(PdfComparison.of(PDF, oneEmpty))
                .isEqualTo(new PdfFindings(
                        Optional.empty(),
                        1,
                        0,
                        1,
                        List.of(new PdfFindings.Stamp(1, "Погрешность 0,41 link", true, true))));
        assertThat(difference(changed(
                        oneEmpty,
                        pdf -> pdf.getSignatureFields()
                                .get(1)
                                .getCOSObject()
                                .setItem(COSName.AA, new COSDictionary()))))
                .isPresent();
        assertThat(difference(changed(
                        oneEmpty,
                        pdf -> pdf.getSignatureFields().get(1).getCOSObject().setString(COSName.V, "0,14"))))
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource({"Type, DocTimeStamp", "SubFilter, ETSI.RFC3161"})
    void aTimestampIsNoSignature(String key, String name) throws IOException {
        byte[] stamped = changed(
                signed(PDF, new PDRectangle()),
                pdf -> pdf.getLastSignatureDictionary().getCOSObject().setName(key, name));

        assertThat(PdfComparison.of(PDF, stamped)).isEqualTo(new PdfFindings(Optional.empty(), 0, 1, 0, List.of()));
        assertThat(PdfComparison.of(PDF, signed(stamped, new PDRectangle())))
                .isEqualTo(new PdfFindings(Optional.empty(), 1, 1, 0, List.of()));
    }

    @Test
    void aFieldThatOnlyPosesAsASignatureIsADifference() throws IOException {
        List<Consumer<COSDictionary>> changes = List.of(
                field -> field.removeItem(COSName.V),
                field -> field.setItem(COSName.FT, COSName.TX),
                field -> field.setItem(COSName.SUBTYPE, COSName.getPDFName("FreeText")),
                field -> field.setItem(COSName.AA, new COSDictionary()));
        byte[] sound = signed(PDF, new PDRectangle(100, 100, 200, 50));
        for (Consumer<COSDictionary> change : changes) {
            assertThat(difference(changed(
                            sound,
                            pdf -> change.accept(pdf.getSignatureFields().get(0).getCOSObject()))))
                    .isPresent();
        }
    }

    @Test
    void aLogoCountsByItsPixels() throws IOException {
        String[] pages = new String[2];
        for (int i = 0; i < pages.length; i++) {
            BufferedImage logo = new BufferedImage(9, 9, BufferedImage.TYPE_INT_ARGB);
            logo.setRGB(4, 4, 0xff000000 + i);
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(logo, "png", png);
            pages[i] =
                    "<img src='data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()) + "'>";
        }
        byte[] first = CertificatePdf.of(pages[0]);

        assertThat(PdfComparison.of(first, signed(first, new PDRectangle()))
                        .difference()
                        .map(Messages.ENGLISH::say))
                .isEmpty();
        assertThat(CertificatePdf.check(first, pages[1]).difference().map(Messages.ENGLISH::say))
                .contains("page 1 differs");
    }
}
