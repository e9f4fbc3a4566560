package org.gasattest.reports.internal.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FSFontUseCase;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The bundled Liberation fonts, loaded for one document. They also answer to the names of the fonts they stand for. */
final class Fonts {
    private static final String FOLDER = "/com/mpobjects/jasperreports/fonts/liberation/Liberation";
    private static final List<String> SANS = List.of("Liberation Sans", "Arial", "Helvetica", "SansSerif");
    private static final List<String> SERIF = List.of("Liberation Serif", "Times New Roman", "Serif");
    private static final List<String> MONO = List.of("Liberation Mono", "Courier New", "Monospaced");
    private static final int REGULAR = 400;
    private static final int BOLD = 700;

    private final PDDocument document;
    private final PDFont plain;

    Fonts(PDDocument document) throws IOException {
        this.document = document;
        plain = load("Sans-Regular");
    }

    /** The font of the plots. */
    PDFont plain() {
        return plain;
    }

    void offerTo(PdfRendererBuilder builder) throws IOException {
        offer(builder, plain, SANS, REGULAR);
        offer(builder, load("Sans-Bold"), SANS, BOLD);
        offer(builder, load("Serif-Regular"), SERIF, REGULAR);
        offer(builder, load("Serif-Bold"), SERIF, BOLD);
        offer(builder, load("Mono-Regular"), MONO, REGULAR);
        // For any other family, whose letters would otherwise come from a PDF reader's own fonts, without Cyrillic.
        builder.useFont(
                () -> open("Sans-Regular"),
                "other",
                REGULAR,
                FontStyle.NORMAL,
                true,
                EnumSet.of(FSFontUseCase.FALLBACK_PRE));
    }

    private static void offer(PdfRendererBuilder builder, PDFont font, List<String> families, int weight) {
        families.forEach(family -> builder.useFont(new PDFontSupplier(font), family, weight, FontStyle.NORMAL, true));
    }

    private PDFont load(String face) throws IOException {
        TrueTypeFont font = parse(face);
        // Ligatures would change the widths that the layout measured.
        font.setEnableGsub(false);
        return PDType0Font.load(document, font, true);
    }

    private static InputStream open(String face) {
        return Objects.requireNonNull(Fonts.class.getResourceAsStream(FOLDER + face + ".ttf"), face);
    }

    private static TrueTypeFont parse(String face) {
        try (InputStream stream = open(face)) {
            return new TTFParser().parse(new RandomAccessReadBuffer(stream));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Left alone, PDFBox would scan the system's fonts and write a cache into the user's home folder. */
    static void keepOffSystemFonts() {
        TrueTypeFont standIn = parse("Sans-Regular");
        FontMappers.set(new FontMapper() {
            @Override
            public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
                return new FontMapping<>(standIn, false);
            }

            @Override
            public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
                return new FontMapping<>(standIn, false);
            }

            @Override
            public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo info) {
                return new CIDFontMapping(null, standIn, false);
            }
        });
    }
}
