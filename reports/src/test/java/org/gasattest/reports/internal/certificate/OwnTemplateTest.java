package org.gasattest.reports.internal.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.gasattest.reports.internal.pdf.CertificatePdf;
import org.gasattest.reports.internal.record.Sample;
import org.gasattest.reports.internal.record.Shape;
import org.gasattest.reports.internal.text.DocumentException;
import org.gasattest.reports.internal.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnTemplateTest {
    private static final String BUILT_IN = Certificate.builtInTemplate();
    private static final Sample SAMPLE = Shape.ONE_POINT.sample();

    @Test
    void theBuiltInTemplateSavedOnWindowsGivesTheSamePage() {
        assertThat(render("\uFEFF" + BUILT_IN.replace("\n", "\r\n"))).isEqualTo(SAMPLE.html(Language.EN));
    }

    @Test
    void aHeadingCanBeReworded() {
        String template =
                BUILT_IN.replace("<#assign wording = {}>", "<#assign wording = {\"Procedure\": \"Test method\"}>");
        assertThat(render(template)).contains(">Test method<").doesNotContain(">Procedure<");
    }

    @Test
    void theManualsSmallestTemplateServes() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("gasattest.root"), "docs/certificate.md"));
        String template = manual.split("```ftl\n", -1)[2].split("```", -1)[0];
        assertThat(render(template)).contains("Error determined");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ${verdict.text}      | Pass                                        | data-shows="verdict" does not read 'Error determined'
            <@numeral cell.text/> | 0.01                                       | data-shows="combined-K" does not read
            data-shows="title"   | id="title"                                  | no visible element with data-shows="title"
            <div class="front    | <div hidden class="front                    | no visible element with data-shows="verdict"
            <h1                  | <h1 style="font-size: 0"                    | no visible element with data-shows="title"
            </style>             | @media print { p, .word { display: none } }</style> | no visible element with data-shows="verdict"
            </style>             | td span::before { content: "1" }</style>    | no visible element with data-shows="combined-K"
            </style>             | p { background: url( 'logo.png') }</style>  | a style loads something from outside
            </body>              | <img src="logo.png"></body>                 | the attribute src of <img>
            </body>              | <script></script></body>                    | the element <script> is not allowed
            <body>               | <body onload="">                            | the attribute onload of <body>
            """)
    void aPageThatHidesTheResultOrNeedsMoreIsRefused(String sound, String faulty, String message) {
        assertThat(BUILT_IN).contains(sound);
        assertThatThrownBy(() -> render(BUILT_IN.replace(sound, faulty)))
                .isInstanceOf(DocumentException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aLogoIsEmbeddedInPageAndPdf(String format) throws IOException {
        String html = SAMPLE.html(Language.EN, Branding.of(null, picture(format, 300)));
        assertThat(html).contains("<img src=\"data:image/" + format + ";base64,");
        try (PDDocument pdf = Loader.loadPDF(CertificatePdf.of(html))) {
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).hasSize(1);
        }
    }

    @Test
    void whatIsNoLogoIsRefused() throws IOException {
        byte[] cut = Arrays.copyOf(picture("png", 300), 50);
        assertThatThrownBy(() -> Branding.of(null, cut)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> Branding.of(null, picture("gif", 10)))
                .hasMessageContaining("neither a PNG nor a JPEG");
        assertThatThrownBy(() -> Branding.of(null, "<svg/>".getBytes(UTF_8))).hasMessageContaining("neither");
        assertThatThrownBy(() -> Branding.of(null, picture("png", 4001))).hasMessageContaining("4000 pixels");
        assertThatThrownBy(() -> Branding.of(null, new byte[Branding.MAX_LOGO_BYTES + 1]))
                .hasMessageContaining("1 MiB");
    }

    @Test
    void aTemplateInAnotherEncodingOrTooLargeIsRefused() {
        assertThatThrownBy(() -> render(new String(new byte[] {(byte) 0xc7, (byte) 0xe0}, UTF_8)))
                .hasMessageContaining("UTF-8");
        assertThatThrownBy(() -> render(" ".repeat(Branding.MAX_TEMPLATE_BYTES + 1)))
                .hasMessageContaining("1 MiB");
    }

    private static byte[] picture(String format, int width) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, 40, BufferedImage.TYPE_INT_RGB), format, bytes);
        return bytes.toByteArray();
    }

    private static String render(String template) {
        return SAMPLE.html(Language.EN, Branding.of(template, null));
    }
}
