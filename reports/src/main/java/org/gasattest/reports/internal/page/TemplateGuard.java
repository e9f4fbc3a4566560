package org.gasattest.reports.internal.page;

import freemarker.template.Template;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.DocumentException;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a parsed template that makes code at run time, which would escape the checks for interruption, or reads the
 * clock, which would make no two pages alike. Freemarker has no switch for either and no public way through its
 * expressions, so this follows every field of every node.
 */
@SuppressWarnings("deprecation") // The tree's classes are marked so to show that they are internal.
final class TemplateGuard {
    private static final Set<String> REFUSED = Set.of("?eval", "?interpret", ".now");

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> waiting = new ArrayDeque<>();

    private TemplateGuard() {}

    /** Throws a {@link DocumentException} that names the line. */
    static void require(Template template) {
        try {
            new TemplateGuard().walk(template.getRootTreeNode());
        } catch (ReflectiveOperationException changed) {
            throw new IllegalStateException("this version of Freemarker cannot be guarded", changed);
        }
    }

    private void walk(freemarker.core.TemplateObject root) throws ReflectiveOperationException {
        Method symbol = freemarker.core.TemplateObject.class.getDeclaredMethod("getNodeTypeSymbol");
        symbol.setAccessible(true);
        for (Object next = root; next != null; next = waiting.poll()) {
            if (next instanceof freemarker.core.TemplateObject node
                    && REFUSED.contains(String.valueOf(symbol.invoke(node)))) {
                throw new DocumentException(
                        Message.of("template.not_allowed", node.getBeginLine(), symbol.invoke(node)));
            }
            followParts(next);
        }
    }

    private void followParts(Object whole) throws IllegalAccessException {
        if (whole instanceof Collection<?> items) {
            items.forEach(this::follow);
        } else if (whole instanceof Map<?, ?> map) {
            map.values().forEach(this::follow);
        } else if (whole instanceof Object[] items) {
            Arrays.stream(items).forEach(this::follow);
        } else if (whole instanceof freemarker.core.TemplateObject) {
            for (Class<?> type = whole.getClass(); type != null; type = type.getSuperclass()) {
                for (Field field : type.getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers())) {
                        field.setAccessible(true);
                        follow(field.get(whole));
                    }
                }
            }
        }
    }

    private void follow(@Nullable Object part) {
        if (part != null && seen.add(part)) {
            waiting.add(part);
        }
    }
}
