package org.gasattest.harness.internal.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;

/** The page's templates and other files. Whatever a template prints is escaped. */
public final class Pages {
    private static final String FOLDER = "/org/gasattest/harness/internal/web/";
    private static final Configuration TEMPLATES = configuration();

    private Pages() {}

    private static Configuration configuration() {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setClassForTemplateLoading(Pages.class, FOLDER);
        configuration.addAutoInclude("parts.ftlh");
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.ROOT);
        configuration.setLocalizedLookup(false);
        configuration.setNumberFormat("c");
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        return configuration;
    }

    static String fill(String template, Map<String, Object> model) {
        StringWriter page = new StringWriter();
        try {
            TEMPLATES.getTemplate(template + ".ftlh").process(model, page);
        } catch (IOException | TemplateException fault) {
            throw new IllegalStateException("cannot fill " + template, fault);
        }
        return page.toString();
    }

    public static String resource(String name) {
        try (InputStream in = requireNonNull(Pages.class.getResourceAsStream(FOLDER + name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
