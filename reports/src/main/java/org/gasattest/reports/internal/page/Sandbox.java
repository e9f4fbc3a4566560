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
import org.gasattest.reference.internal.text.Explained;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Causes;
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
            throw new DocumentException(Message.of("template.timeout", timeLimit.toSeconds()));
        } catch (ExecutionException e) {
            throw new DocumentException(describe(e.getCause()));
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

    private static Message describe(@Nullable Throwable fault) {
        if (fault instanceof DocumentException refusal) {
            return refusal.message();
        }
        if (fault instanceof ParseException syntax) {
            return at(syntax.getLineNumber(), syntax.getColumnNumber(), syntax.getEditorMessage());
        }
        if (fault instanceof TemplateException failed) {
            return at(failed.getLineNumber(), failed.getColumnNumber(), failed.getMessageWithoutStackTop());
        }
        if (fault instanceof StackOverflowError) {
            return Message.of("template.too_deep");
        }
        if (fault instanceof OutOfMemoryError) {
            return Message.of("template.memory");
        }
        return Message.of("template.cannot_fill")
                .because(fault == null ? Message.of("template.no_cause") : Causes.of(fault));
    }

    private static Message at(@Nullable Integer line, @Nullable Integer column, String cause) {
        Message place = line == null || column == null
                ? Message.of("template.place")
                : Message.of("template.place_line_column", line, column);
        if (cause.contains("TemplateLoader")) {
            return Message.of("template.no_include").at(place);
        }
        String brief = cause.replaceAll("(?s)\\s*\\[in template .*?]|\\n----.*", "")
                .replaceAll("[\\s\\p{C}]+", " ")
                .strip();
        return Message.just(brief.length() > LONGEST_CAUSE ? brief.substring(0, LONGEST_CAUSE) + "..." : brief)
                .at(place);
    }

    /** Freemarker lets an {@link IOException} through as it is. */
    private static final class PageTooLongException extends IOException implements Explained {
        private static final long serialVersionUID = 1;

        @Override
        public Message message() {
            return Message.of("template.page_too_long", MAX_CHARACTERS);
        }
    }

    private static final class BoundedPage extends Writer {
        private final StringBuilder text = new StringBuilder();

        @Override
        public void write(char[] characters, int offset, int length) throws IOException {
            if (length > MAX_CHARACTERS - text.length()) {
                throw new PageTooLongException();
            }
            text.append(characters, offset, length);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
