package org.gasattest.reports.internal.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gasattest.reports.internal.record.Since;
import org.jspecify.annotations.Nullable;

/**
 * One component of a record class, as a key of its JSON object.
 *
 * @param unwrapped whether the component's own keys stand in its place
 */
record Key(
        String name,
        Method accessor,
        AnnotatedType type,
        boolean unwrapped,
        @Nullable Since since) {
    private static final Pattern CAPITAL = Pattern.compile("[A-Z]");
    private static final ClassValue<List<Key>> OF_CLASS = new ClassValue<>() {
        @Override
        protected List<Key> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents()).map(Key::of).toList();
        }
    };

    /** In the order of declaration. */
    static List<Key> allOf(Class<?> recordClass) {
        return OF_CLASS.get(recordClass);
    }

    private static Key of(RecordComponent component) {
        Method accessor = component.getAccessor();
        JsonProperty given = accessor.getAnnotation(JsonProperty.class);
        String name = given != null
                ? given.value()
                : CAPITAL.matcher(component.getName()).replaceAll("_$0").toLowerCase(Locale.ROOT);
        return new Key(
                name,
                accessor,
                component.getAnnotatedType(),
                accessor.isAnnotationPresent(JsonUnwrapped.class),
                component.getAnnotation(Since.class));
    }

    boolean isIn(int format) {
        return since == null || since.format() <= format;
    }

    /** What a format without the key stands for. */
    JsonNode before() {
        return RecordJson.parse(Objects.requireNonNull(since).before().getBytes(UTF_8));
    }

    @Nullable
    Object valueIn(Object record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + accessor, e);
        }
    }
}
