package org.gasattest.reports.internal.page;

import freemarker.core.HTMLOutputFormat;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Freemarker, set up so that output is escaped, depends on no default of the machine, and can reach only its data. */
public final class Templates {
    private static final Configuration CONFIGURATION = configuration();
    private static final Map<String, Template> BUILT_IN = new ConcurrentHashMap<>();

    private Templates() {}

    private static Configuration configuration() {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setOutputFormat(HTMLOutputFormat.INSTANCE);
        configuration.setObjectWrapper(new PlainData());
        // With no loader, include and import find nothing.
        configuration.setTemplateLoader(null);
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setAPIBuiltinEnabled(false);
        configuration.setLocale(Locale.ROOT);
        configuration.setTimeZone(TimeZone.getTimeZone("UTC"));
        configuration.setNumberFormat("c");
        configuration.setDefaultEncoding("UTF-8");
        configuration.setURLEscapingCharset("UTF-8");
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setAttemptExceptionReporter((exception, environment) -> {});
        configuration.setWrapUncheckedExceptions(true);
        configuration.setShowErrorTips(false);
        return configuration;
    }

    static Template parse(String text) throws IOException {
        return new Template("template", text, CONFIGURATION);
    }

    /** Fills one of the product's own templates, whose text is read once and kept under the name. */
    public static String fill(String name, Supplier<String> text, Record model) {
        StringWriter page = new StringWriter();
        try {
            BUILT_IN.computeIfAbsent(name, key -> load(key, text.get())).process(model, page);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException("cannot fill " + name, e);
        }
        return page.toString();
    }

    private static Template load(String name, String text) {
        try {
            return parse(text);
        } catch (IOException e) {
            throw new IllegalStateException("cannot parse " + name, e);
        }
    }
}
