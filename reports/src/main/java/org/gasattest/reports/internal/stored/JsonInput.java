package org.gasattest.reports.internal.stored;

import static org.gasattest.reports.internal.stored.StoredFormatException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Versioned;
import org.gasattest.reports.internal.text.Causes;
import org.gasattest.reports.internal.text.Ids;
import org.jspecify.annotations.Nullable;

/**
 * A place in a JSON tree, to be read strictly into a record class. Jackson's own binding is too forgiving for evidence:
 * it ignores unknown keys beside an unwrapped component, and does not know which components may be null.
 */
record JsonInput(JsonNode node, String path, int format) {
    <T> T as(Class<T> recordClass) {
        require(node.isObject(), Message.of("stored.an_object"));
        Set<String> known = new HashSet<>();
        JsonInput whole = Versioned.class.isAssignableFrom(recordClass)
                ? new JsonInput(node, path, (Integer) member("format", known).scalar(int.class))
                : this;
        Object result = recordClass == Range.class ? range(known) : whole.construct(recordClass, known);
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            if (!known.contains(member.getKey())) {
                throw fault(Message.of("stored.unknown_key", quote(member.getKey())));
            }
        }
        return recordClass.cast(result);
    }

    private Object construct(Class<?> recordClass, Set<String> known) {
        List<@Nullable Object> values = new ArrayList<>();
        List<Class<?>> types = new ArrayList<>();
        for (Key key : Key.allOf(recordClass)) {
            Class<?> type = key.accessor().getReturnType();
            types.add(type);
            if (key.unwrapped()) {
                values.add(construct(type, known));
            } else {
                JsonInput given =
                        key.isIn(format) ? member(key.name(), known) : new JsonInput(key.before(), path, format);
                values.add(given.valueOf(key.type()));
            }
        }
        try {
            return recordClass
                    .getDeclaredConstructor(types.toArray(Class<?>[]::new))
                    .newInstance(values.toArray());
        } catch (InvocationTargetException e) {
            throw fault(Causes.of(e.getTargetException()));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot construct " + recordClass, e);
        }
    }

    private Range range(Set<String> known) {
        JsonInput max = member("max", known);
        try {
            return new Range(
                    member("min", known).number(),
                    max.node.isNull() ? Double.POSITIVE_INFINITY : max.number(),
                    !node.has("includes_min") || member("includes_min", known).flag(),
                    !node.has("includes_max") || member("includes_max", known).flag());
        } catch (IllegalArgumentException e) {
            throw fault(Causes.of(e));
        }
    }

    private JsonInput member(String name, Set<String> known) {
        known.add(name);
        if (!node.has(name)) {
            throw fault(Message.of("stored.missing_key", quote(name)));
        }
        return new JsonInput(node.get(name), path.isEmpty() ? name : path + "." + name, format);
    }

    private @Nullable Object valueOf(AnnotatedType type) {
        if (node.isNull() && type.isAnnotationPresent(Nullable.class)) {
            return null;
        }
        if (type instanceof AnnotatedParameterizedType generic) {
            AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
            Object container = ((ParameterizedType) type.getType()).getRawType();
            if (container == Map.class) {
                return map((Class<?>) arguments[0].getType(), arguments[1]);
            }
            return container == Set.class ? set(arguments[0]) : list(arguments[0]);
        }
        Class<?> plain = (Class<?>) type.getType();
        return plain.isRecord() ? as(plain) : scalar(plain);
    }

    private Object scalar(Class<?> type) {
        if (type == double.class || type == Double.class) {
            return number();
        }
        if (type == boolean.class) {
            return flag();
        }
        if (type == int.class || type == Integer.class) {
            require(node.isInt(), Message.of("stored.an_int"));
            return node.intValue();
        }
        if (type == long.class || type == Long.class) {
            require(node.isInt() || node.isLong(), Message.of("stored.a_long"));
            return node.longValue();
        }
        require(node.isTextual(), Message.of("stored.a_text"));
        return named(type, node.textValue());
    }

    private double number() {
        require(node.isNumber() && Double.isFinite(node.doubleValue()), Message.of("stored.a_number"));
        return node.doubleValue();
    }

    private boolean flag() {
        require(node.isBoolean(), Message.of("stored.a_flag"));
        return node.booleanValue();
    }

    private Object named(Class<?> type, String name) {
        if (type == String.class) {
            return name;
        }
        Object[] constants = type.getEnumConstants();
        List<String> ids =
                Arrays.stream(constants).map(each -> Ids.of((Enum<?>) each)).toList();
        if (!ids.contains(name)) {
            throw fault(Message.of("stored.not_one_of", quote(name), ids));
        }
        return constants[ids.indexOf(name)];
    }

    private List<@Nullable Object> list(AnnotatedType itemType) {
        require(node.isArray(), Message.of("stored.an_array"));
        List<@Nullable Object> items = new ArrayList<>();
        for (JsonNode item : node) {
            items.add(new JsonInput(item, path + "[" + items.size() + "]", format).valueOf(itemType));
        }
        return Collections.unmodifiableList(items);
    }

    private Set<@Nullable Object> set(AnnotatedType itemType) {
        Set<@Nullable Object> items = new LinkedHashSet<>(list(itemType));
        if (items.size() < node.size()) {
            throw fault(Message.of("stored.item_twice"));
        }
        return Collections.unmodifiableSet(items);
    }

    private Map<Object, @Nullable Object> map(Class<?> keyType, AnnotatedType valueType) {
        require(node.isObject(), Message.of("stored.an_object"));
        Map<Object, @Nullable Object> map = new TreeMap<>();
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            Object key = named(keyType, member.getKey());
            map.put(key, new JsonInput(member.getValue(), path + "." + member.getKey(), format).valueOf(valueType));
        }
        return Collections.unmodifiableMap(map);
    }

    private void require(boolean holds, Message expected) {
        if (!holds) {
            throw fault(Message.of("stored.expected", expected, found()));
        }
    }

    private Message found() {
        if (node.isContainerNode()) {
            return node.isArray() ? Message.of("stored.an_array") : Message.of("stored.an_object");
        }
        return node.isTextual() ? Message.of("stored.the_text", quote(node.asText())) : quote(node.asText());
    }

    private StoredFormatException fault(Message cause) {
        return new StoredFormatException(cause.at(path.isEmpty() ? Message.of("stored.top_level") : path));
    }
}
