package org.gasattest.reports.internal.page;

import freemarker.core.ParseException;
import freemarker.core._CoreAPI;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.DocumentException;
import org.jspecify.annotations.Nullable;

/** Fills a template that came from outside, within a bounded time and to a bounded length. */
public final class Sandbox {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    private static final int MAX_CHARACTERS = 16_000_000;
    private static final int LONGEST_CAUSE = 300;

    private Sandbox() {}

    /** The page, or a {@link DocumentException} that names the line at fault. */
    public static String fill(String template, Record model) {
        return fill(template, model, TIME_LIMIT);
    }

    static String fill(String template, Record model, Duration timeLimit) {
        FutureTask<String> task = new FutureTask<>(() -> process(template, model));
        // A daemon, so that an expression which never looks at the interrupt cannot keep the program alive.
        Thread thread = new Thread(task, "template");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new DocumentException(Message.todo("the template did not finish in " + timeLimit.toSeconds() + " s"));
        } catch (ExecutionException e) {
            throw new DocumentException(Message.todo(describe(e.getCause())));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while filling a template", e);
        } finally {
            task.cancel(true);
        }
    }

    private static String process(String text, Record model) throws IOException, TemplateException {
        Template template = Templates.parse(text);
        TemplateGuard.require(template);
        // Freemarker has no public switch for this; a test shows that an endless loop stops.
        _CoreAPI.addThreadInterruptedChecks(template);
        BoundedPage page = new BoundedPage();
        template.process(model, page);
        return page.text.toString();
    }

    private static String describe(@Nullable Throwable fault) {
        if (fault instanceof DocumentException refusal) {
            return String.valueOf(refusal.getMessage());
        }
        if (fault instanceof ParseException syntax) {
            return at(syntax.getLineNumber(), syntax.getColumnNumber(), syntax.getEditorMessage());
        }
        if (fault instanceof TemplateException failed) {
            return at(failed.getLineNumber(), failed.getColumnNumber(), failed.getMessageWithoutStackTop());
        }
        if (fault instanceof StackOverflowError) {
            return "the template nests or calls itself too deeply";
        }
        if (fault instanceof OutOfMemoryError) {
            return "the template needs too much memory";
        }
        return "the template cannot be filled: " + (fault == null ? "no cause is known" : fault.getMessage());
    }

    private static String at(@Nullable Integer line, @Nullable Integer column, String cause) {
        String brief = cause.contains("TemplateLoader")
                ? "a template cannot include or import other files"
                : cause.replaceAll("(?s)\\s*\\[in template .*?]|\\n----.*", "")
                        .replaceAll("[\\s\\p{C}]+", " ")
                        .strip();
        return "template" + (line == null ? "" : ", line " + line + ", column " + column) + ": "
                + (brief.length() > LONGEST_CAUSE ? brief.substring(0, LONGEST_CAUSE) + "..." : brief);
    }

    private static final class BoundedPage extends Writer {
        private final StringBuilder text = new StringBuilder();

        @Override
        public void write(char[] characters, int offset, int length) throws IOException {
            if (length > MAX_CHARACTERS - text.length()) {
                throw new IOException("its page is longer than " + MAX_CHARACTERS + " characters");
            }
            text.append(characters, offset, length);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
