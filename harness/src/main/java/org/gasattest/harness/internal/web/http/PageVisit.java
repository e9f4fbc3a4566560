package org.gasattest.harness.internal.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Causes;
import org.gasattest.reports.internal.text.Language;
import org.jspecify.annotations.Nullable;

/** One request, and the answer to it. A form that is shown again keeps what was typed, with each error at its field. */
public final class PageVisit {
    private static final String HTML = "text/html; charset=utf-8";
    private static final int YEAR_IN_SECONDS = 365 * 86_400;

    private final Context context;
    private final Words words;
    private final Map<String, Object> model = new HashMap<>();
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, String> errors = new LinkedHashMap<>();

    public PageVisit(Context context) {
        this.context = context;
        this.words = Words.of(Language.byId(preference(
                        "lang", Stream.of(Language.values()).map(Language::id).toList()))
                .orElseGet(this::browserLanguage));
    }

    private Language browserLanguage() {
        try {
            return Locale.LanguageRange.parse(requireNonNullElse(context.header("Accept-Language"), "en")).stream()
                    .filter(range -> range.getWeight() > 0)
                    .flatMap(range -> Language.byId(range.getRange().replaceFirst("-.*", "")).stream())
                    .findFirst()
                    .orElse(Language.EN);
        } catch (IllegalArgumentException malformed) {
            return Language.EN;
        }
    }

    /** A choice that is made in the address and kept in a cookie; empty if none has been made. */
    public String preference(String name, List<String> choices) {
        String cookie = "gasattest-" + name;
        if (choices.contains(query(name))) {
            context.res()
                    .addHeader(
                            "Set-Cookie",
                            cookie + "=" + query(name) + "; Path=/; SameSite=Strict; Max-Age=" + YEAR_IN_SECONDS);
            return query(name);
        }
        String kept = requireNonNullElse(context.cookie(cookie), "");
        return choices.contains(kept) ? kept : "";
    }

    public Words words() {
        return words;
    }

    public String pathPart(String name) {
        return context.pathParam(name);
    }

    public String query(String name) {
        return requireNonNullElse(context.queryParam(name), "");
    }

    public static int wholeNumber(String text, int otherwise) {
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : otherwise;
    }

    /** A field of the form that was sent, without the spaces around it. */
    public String field(String name) {
        return wholeField(name).replace('\u00a0', ' ').strip();
    }

    public String wholeField(String name) {
        return requireNonNullElse(context.formParam(name), "");
    }

    public boolean isTicked(String name) {
        return !field(name).isEmpty();
    }

    /** Empty if no file was chosen. */
    public Optional<UploadedFile> file(String name) {
        return Optional.ofNullable(context.uploadedFile(name))
                .filter(file -> !file.filename().isEmpty());
    }

    public PageVisit with(String name, @Nullable Object value) {
        if (value != null) {
            model.put(name, value);
        }
        return this;
    }

    /** What the fields hold unless the form that was sent says otherwise. */
    public PageVisit prefill(Map<String, String> given) {
        values.putAll(given);
        return this;
    }

    /** The text is in the visitor's language. The first error of a field stays. */
    public void error(String field, String text) {
        errors.putIfAbsent(field, text);
    }

    /** Causes by their fields. */
    public void errors(Map<String, Message> causes) {
        causes.forEach((field, cause) -> error(field, words.message(cause)));
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** Runs a step whose refusal belongs at this field, and names the files of this folder briefly. */
    public <T> Optional<T> attempt(String field, Path folder, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException | RefusalException refused) {
            error(field, words.message(Causes.of(refused), folder));
            return Optional.empty();
        }
    }

    /** Whether the step was not refused. */
    public boolean succeeds(String field, Path folder, Runnable step) {
        return attempt(field, folder, () -> {
                    step.run();
                    return true;
                })
                .isPresent();
    }

    /** Gives an uploaded file to a step whose refusal belongs at its field, and then deletes it. */
    public void take(String field, UploadedFile file, Consumer<Path> step) {
        try (Scratch scratch = Scratch.create()) {
            succeeds(field, scratch.folder(), () -> step.accept(scratch.save(file)));
        }
    }

    /** Says at this field why a task has ended without a result. */
    public void reportFailure(String field, Path folder, Task<?> task) {
        if (task.wasStopped()) {
            error(field, words.say("task.stopped"));
        } else {
            succeeds(field, folder, task::outcome);
        }
    }

    public void show(String template) {
        boolean sent = context.method().equals(HandlerType.POST);
        if (sent) {
            context.formParamMap().keySet().forEach(name -> values.put(name, wholeField(name)));
        }
        with("values", values).with("errors", errors).with("sent", sent);
        render(template, hasErrors() ? HttpStatus.UNPROCESSABLE_CONTENT : HttpStatus.OK);
    }

    /** Reads nothing of the request's body, and needs no style sheet: neither may be trusted or admitted. */
    public void refuse(HttpStatus status, String text) {
        with("reason", text).with("admitted", status != HttpStatus.FORBIDDEN).render("refusal", status);
    }

    private void render(String template, HttpStatus status) {
        with("words", words).with("mostUpload", Guard.MOST_UPLOAD_BYTES);
        context.status(status)
                .contentType(HTML)
                .result(Pages.fill(template, model).getBytes(UTF_8));
    }

    public void goTo(String address) {
        context.redirect(address, HttpStatus.SEE_OTHER);
    }

    /** For the page's script. */
    public void reply(HttpStatus status, Map<String, ?> data) {
        context.status(status).json(data);
    }

    public void showConfined(byte[] page) {
        Guard.confine(context);
        context.contentType(HTML).result(page);
    }

    /** A run that is no longer known has ended. */
    public void replyWithProgress(@Nullable Task<?> task) {
        reply(
                HttpStatus.OK,
                Map.of(
                        "running",
                        task != null && task.isRunning(),
                        "stage",
                        task == null ? "" : words.message(task.stage())));
    }

    public void download(String fileName, String type, Path file) throws IOException {
        WholeFile.requireReadable(file);
        Files.copy(file, download(fileName, type));
    }

    /** The stream for the content of a file that the browser saves. */
    public OutputStream download(String fileName, String type) {
        String name = URLEncoder.encode(fileName, UTF_8).replace("+", "%20");
        return context.contentType(type)
                .header("Content-Disposition", "attachment; filename*=UTF-8''" + name)
                .outputStream();
    }
}
