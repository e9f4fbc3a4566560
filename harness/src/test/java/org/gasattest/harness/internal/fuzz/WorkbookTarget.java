package org.gasattest.harness.internal.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gasattest.harness.internal.subject.external.Requests;

/**
 * A response as xlsx. A changed byte would break the zip's compression, so an input is either a whole file, or a part's
 * name, a line end and the XML that replaces that part of a sound workbook.
 */
final class WorkbookTarget implements Target {
    private static final List<String> PARTS =
            List.of("xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml");

    private final Target reader;
    private final byte[] sound;
    private final Map<String, String> parts = new LinkedHashMap<>();

    WorkbookTarget(Path scratch) throws IOException {
        reader = new ResponseTarget(scratch);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", null)) {
            Worksheet sheet = workbook.newWorksheet("response");
            sheet.value(0, 0, "id");
            sheet.value(0, 1, "z");
            sheet.value(0, 2, "note");
            sheet.inlineString(1, 0, Requests.withIds("@1"));
            sheet.value(1, 1, 0.95);
            sheet.style(1, 1).format("0.00").set();
            sheet.value(1, 2, 46_143);
            sheet.style(1, 2).format("d-mmm").set();
            sheet.formula(2, 2, "B2*2");
        }
        sound = out.toByteArray();
        try (ZipFile zip =
                new ZipFile(Files.write(scratch.resolve("sound.xlsx"), sound).toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                parts.put(part.getName(), new String(zip.getInputStream(part).readAllBytes(), ISO_8859_1));
            }
        }
    }

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>(List.of(sound));
        PARTS.forEach(name -> seeds.add((name + "\n" + parts.get(name)).getBytes(ISO_8859_1)));
        return seeds;
    }

    @Override
    public void read(byte[] input) throws IOException {
        String[] halves = new String(input, ISO_8859_1).split("\n", 2);
        reader.read(halves.length == 2 && PARTS.contains(halves[0]) ? with(halves[0], halves[1]) : input);
    }

    private byte[] with(String replaced, String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (String name : parts.keySet()) {
                out.putNextEntry(new ZipEntry(name));
                out.write((name.equals(replaced) ? content : parts.get(name)).getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }
}
