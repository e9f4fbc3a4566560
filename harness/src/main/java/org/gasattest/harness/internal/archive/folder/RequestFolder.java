package org.gasattest.harness.internal.archive.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestCsv;
import org.gasattest.harness.internal.subject.external.RequestWorkbook;
import org.gasattest.reports.internal.text.Language;

/** A request with its plan. No file is ever replaced: a plan is the only key to its response, and a sheet may hold answers. */
public record RequestFolder(Path path) {
    public Path plan() {
        return path.resolve("plan.yaml");
    }

    public Path csv() {
        return path.resolve("request.csv");
    }

    public Path workbook() {
        return path.resolve("request.xlsx");
    }

    public void write(String planText, Request request, Language language) {
        Map<Path, byte[]> files = contents(planText, request, language);
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            // A workbook's bytes differ from run to run, so the plan beside it speaks for it.
            boolean isSame = file.getKey().equals(workbook()) ? Files.exists(plan()) : holds(file);
            if (Files.exists(file.getKey()) && !isSame) {
                throw BadInputException.of("folder.other_request", file.getKey());
            }
        }
        files.keySet().removeIf(Files::exists);
        writeAllOrNone(files);
    }

    private static boolean holds(Map.Entry<Path, byte[]> file) {
        return Files.exists(file.getKey()) && Digest.SHA256.of(file.getKey()).equals(Digest.sha256(file.getValue()));
    }

    private Map<Path, byte[]> contents(String planText, Request request, Language language) {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try {
            RequestCsv.write(request, csv);
            RequestWorkbook.write(request, language, workbook);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(plan(), planText.getBytes(UTF_8));
        files.put(csv(), csv.toByteArray());
        files.put(workbook(), workbook.toByteArray());
        return files;
    }

    private static void writeAllOrNone(Map<Path, byte[]> files) {
        List<Path> written = new ArrayList<>();
        try {
            files.forEach((file, content) -> {
                WholeFile.replace(file, content);
                written.add(file);
            });
        } catch (BadInputException failure) {
            written.forEach(FolderTrees::deleteIfPossible);
            throw failure;
        }
    }
}
