package org.gasattest.reports.internal.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.DocumentException;
import org.jspecify.annotations.Nullable;

/** A laboratory's own template and logo, either of which may be absent. Immutable. */
public final class Branding {
    public static final Branding NONE = new Branding(null, "");
    public static final int MAX_TEMPLATE_BYTES = 1 << 20;
    public static final int MAX_LOGO_BYTES = 1 << 20;

    private static final int MAX_LOGO_SIDE = 4000;

    private final @Nullable String template;
    private final String logoAddress;

    private Branding(@Nullable String template, String logoAddress) {
        this.template = template;
        this.logoAddress = logoAddress;
    }

    /**
     * Throws {@link DocumentException} if either is too large, or the logo is not a whole PNG or JPEG picture.
     *
     * @param template Freemarker text; a byte order mark and Windows line ends make no difference
     */
    public static Branding of(@Nullable String template, byte @Nullable [] logo) {
        return new Branding(template == null ? null : cleaned(template), logo == null ? "" : address(logo));
    }

    private static String cleaned(String template) {
        if (template.getBytes(UTF_8).length > MAX_TEMPLATE_BYTES) {
            throw new DocumentException(Message.of("template.too_large"));
        }
        if (template.indexOf('\uFFFD') >= 0 || template.indexOf('\0') >= 0) {
            throw new DocumentException(Message.of("template.not_utf8"));
        }
        return template.replaceFirst("^\uFEFF", "").replace("\r\n", "\n");
    }

    private static String address(byte[] logo) {
        if (logo.length > MAX_LOGO_BYTES) {
            throw new DocumentException(Message.of("template.logo_too_large"));
        }
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(logo))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            String format = reader == null ? "" : reader.getFormatName().toLowerCase(Locale.ROOT);
            if (reader == null || !(format.equals("png") || format.equals("jpeg"))) {
                throw new DocumentException(Message.of("template.logo_format"));
            }
            requireWhole(reader, stream);
            return "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(logo);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new DocumentException(Message.of("template.logo_damaged"));
        }
    }

    private static void requireWhole(ImageReader reader, ImageInputStream stream) throws IOException {
        try {
            reader.setInput(stream);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_LOGO_SIDE) {
                throw new DocumentException(Message.of("template.logo_too_wide", MAX_LOGO_SIDE));
            }
            reader.read(0);
        } finally {
            reader.dispose();
        }
    }

    @Nullable
    String template() {
        return template;
    }

    /** A {@code data:} address, or empty. */
    String logoAddress() {
        return logoAddress;
    }
}
