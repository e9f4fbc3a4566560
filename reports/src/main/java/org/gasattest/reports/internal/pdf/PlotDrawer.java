package org.gasattest.reports.internal.pdf;

import com.openhtmltopdf.css.sheet.FontFaceRule;
import com.openhtmltopdf.css.style.CssContext;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.SVGDrawer;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.Rectangle;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.DocumentException;
import org.w3c.dom.Element;

/** Places the product's own plots in the PDF. A general SVG library would need the system's fonts to do it. */
record PlotDrawer(PDDocument document, PDFont font) implements SVGDrawer {
    @Override
    public SVGImage buildSVGImage(
            Element svg, Box box, CssContext context, double cssWidth, double cssHeight, double dotsPerPixel) {
        try {
            int width = Integer.parseInt(svg.getAttribute("width"));
            int height = Integer.parseInt(svg.getAttribute("height"));
            PDFormXObject form = new PlotForm(font).draw(svg, width, height, document);
            return new Placed(form, (int) (width * dotsPerPixel), (int) (height * dotsPerPixel));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new DocumentException(Message.of("pdf.foreign_svg"));
        }
    }

    @Override
    public void importFontFaceRules(List<FontFaceRule> rules, SharedContext context) {}

    @Override
    public void addFontFile(File file, String family, Integer weight, FontStyle style) {}

    @Override
    public void close() {}

    /** The size is in the layout's dots. */
    private record Placed(PDFormXObject form, int width, int height) implements SVGImage {
        @Override
        public int getIntrinsicWidth() {
            return width;
        }

        @Override
        public int getIntrinsicHeight() {
            return height;
        }

        @Override
        public void drawSVG(OutputDevice device, RenderingContext context, double x, double y) {
            ((PdfBoxOutputDevice) device)
                    .drawPdfAsImage(form, new Rectangle((int) x, (int) y, width, height), width, height);
        }
    }
}
