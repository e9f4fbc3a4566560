package org.gasattest.reports.internal.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord.Procedure;
import org.gasattest.reports.internal.record.Sample;
import org.gasattest.reports.internal.record.Shape;
import org.gasattest.reports.internal.text.DocumentException;
import org.gasattest.reports.internal.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificatePdfTest {
    private static final String SMALL =
            "<body style='font-family: Arial'><p>Погрешность 0,41</p><svg width='10' height='10'"
                    + " viewBox='0 0 100 100'><path fill='#000000' d='M0 0L90 0L90 90z'/></svg>";

    /** 14 mm short of the width of A4, in points, and one to spare. */
    private static final float RIGHT_MARGIN = 557;

    @Test
    void theFullestCertificateHasItsSignatureOnPageOneAndEveryPageNumbered() throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(CertificatePdf.of(Shape.FULL.sample().html(Language.RU)))) {
            int pages = pdf.getNumberOfPages();
            StringBuilder whole = new StringBuilder();
            for (int page = 1; page <= pages; page++) {
                String text = text(pdf, page);
                assertThat(text)
                        .contains("Страница " + page + " из " + pages, "Протокол № Placeholder text от 04.03.2026");
                whole.append(text);
            }
            assertThat(text(pdf, 1)).contains("Не соответствует", "0,41", "Утверждаю", "подпись");
            assertThat(whole)
                    .contains("Давление p, МПа", "предел отклонения в точке", "Конец протокола")
                    .doesNotContain("□");
            for (PDPage page : pdf.getPages()) {
                assertThat(Math.round(page.getMediaBox().getHeight())).isEqualTo(842);
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
                }
            }
        }
    }

    /** The first page is set more openly with fewer rows, so each number of properties is a case of its own. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void namesOfOrdinaryLengthLeaveTheSignatureOnPageOne(int properties) throws IOException {
        Sample sample = Sample.full("Наименование обычной длины, которое занимает целую строку")
                .typed();
        sample.properties = List.of(Property.values()).subList(0, properties);
        sample.gridLines = 2;
        sample.surveyed = false;
        sample.procedure = properties % 2 == 0 ? Procedure.CONFORMITY : Procedure.SECTION_6;
        String html = sample.html(Language.RU);
        try (PDDocument pdf =
                Loader.loadPDF(CertificatePdf.of(html.substring(0, html.indexOf("<div class=\"details\">"))))) {
            assertThat(text(pdf, 1)).contains("Утверждаю", "подпись", "Страница 1 из 1");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LONG_NAMES", "MARKUP", "HUGE"})
    void noTextPassesTheMargin(Shape shape) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(CertificatePdf.of(shape.sample().html(Language.RU)))) {
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                assertThat(text(pdf, page)).contains("Страница " + page);
            }
        }
    }

    private static String text(PDDocument pdf, int page) throws IOException {
        PDFTextStripper stripper = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                assertThat(letter.getEndX()).as("'%s' on page %d", letter, page).isLessThan(RIGHT_MARGIN);
                super.processTextPosition(letter);
            }
        };
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        return stripper.getText(pdf);
    }

    @Test
    void onePageGivesOneFile() {
        assertThat(CertificatePdf.of(SMALL)).isEqualTo(CertificatePdf.of(SMALL));
    }

    @Test
    void aLocalFileIsNotRead(@TempDir Path folder) throws IOException {
        Path picture = folder.resolve("own.png");
        ImageIO.write(new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
        try (PDDocument pdf = Loader.loadPDF(CertificatePdf.of("<p>text</p><img src='" + picture.toUri() + "'>"))) {
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).isEmpty();
        }
    }

    @Test
    void aPageThatNamesNoFontStillHasCyrillicLetters() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(CertificatePdf.of("<p>Один</p><p style='font-family: Verdana'>Два</p>"))) {
            assertThat(text(pdf, 1)).contains("Один", "Два");
        }
    }

    @Test
    void otherSvgIsRefusedRatherThanDropped() {
        assertThatThrownBy(() -> CertificatePdf.of(SMALL.replace("<path", "<circle")))
                .isInstanceOf(DocumentException.class);
    }
}
