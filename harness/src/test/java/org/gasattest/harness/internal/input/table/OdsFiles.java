package org.gasattest.harness.internal.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small OpenDocument spreadsheets, written by hand after ODF 1.3. */
public final class OdsFiles {
    private OdsFiles() {}

    /** The prefixes are o, s, t and x, for office, style, table and text. A sheet of the style "off" is hidden. */
    public static String content(String sheets) {
        return """
                <o:document-content xmlns:o="%1$soffice:1.0" xmlns:s="%1$sstyle:1.0" xmlns:t="%1$stable:1.0" xmlns:x="%1$stext:1.0"
                 xmlns:c="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0">
                <o:automatic-styles><s:style s:name="off"><s:table-properties t:display="false"/></s:style></o:automatic-styles>
                <o:body><o:spreadsheet>%2$s</o:spreadsheet></o:body></o:document-content>
                """.formatted("urn:oasis:names:tc:opendocument:xmlns:", sheets);
    }

    public static String text(String text) {
        return "<t:table-cell o:value-type='string'><x:p>" + text + "</x:p></t:table-cell>";
    }

    public static String row(String... cells) {
        return "<t:table-row>" + String.join("", cells) + "</t:table-row>";
    }

    public static byte[] zipped(String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(content.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
