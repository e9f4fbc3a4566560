package org.gasattest.reports.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;

/** The files that this module carries under {@code org/gasattest/reports}. */
public final class Resources {
    private Resources() {}

    public static byte[] bytes(String name) {
        try (InputStream stream = Resources.class.getResourceAsStream("/org/gasattest/reports/" + name)) {
            if (stream == null) {
                throw new IllegalStateException("the build lacks " + name);
            }
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String name) {
        return new String(bytes(name), UTF_8);
    }

    /** Read directly, because {@code ResourceBundle} would fall back on the default locale. */
    static Map<String, String> bundle(String name) {
        return parsed(text(name + ".properties"));
    }

    /** One line of a bundle. Parsing no more than that keeps a short command quick. */
    static Optional<String> lineIn(String bundle, String key) {
        int start = bundle.indexOf("\n" + key + "=") + 1;
        return start == 0
                ? Optional.empty()
                : Optional.ofNullable(parsed(bundle.substring(start, bundle.indexOf('\n', start)))
                        .get(key));
    }

    private static Map<String, String> parsed(String lines) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(lines));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> texts = new TreeMap<>();
        properties.stringPropertyNames().forEach(key -> texts.put(key, properties.getProperty(key)));
        return texts;
    }
}
