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
import org.gasattest.reports.internal.text.Resources;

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

    /** Fills one of the product's own templates. */
    public static String fill(String resource, Record model) {
        StringWriter page = new StringWriter();
        try {
            BUILT_IN.computeIfAbsent(resource, Templates::load).process(model, page);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException("cannot fill " + resource, e);
        }
        return page.toString();
    }

    private static Template load(String resource) {
        try {
            return parse(Resources.text(resource));
        } catch (IOException e) {
            throw new IllegalStateException("cannot parse " + resource, e);
        }
    }
}
