package org.gasattest.reports.internal.page;

import freemarker.core.HTMLOutputFormat;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleHash;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gasattest.reports.internal.text.Printable;
import org.jspecify.annotations.Nullable;

/** Shows a template texts, flags, lists and hashes, and never a Java object whose methods it could call. */
final class PlainData implements ObjectWrapper {
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
        if (value == null || value instanceof TemplateModel) {
            return (TemplateModel) value;
        }
        if (value instanceof String text) {
            return new SimpleScalar(Printable.of(text));
        }
        if (value instanceof Boolean flag) {
            return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
        }
        if (value instanceof Block.Markup markup) {
            return HTMLOutputFormat.INSTANCE.fromMarkup(markup.html());
        }
        if (value instanceof List<?> items) {
            return new SimpleSequence(items, this);
        }
        return new SimpleHash(value instanceof Map<?, ?> map ? new LinkedHashMap<>(map) : membersOf(value), this);
    }

    private static Map<String, Object> membersOf(Object value) throws TemplateModelException {
        if (!(value instanceof Record)) {
            throw new TemplateModelException("a template cannot be given this value");
        }
        Map<String, Object> members = new LinkedHashMap<>();
        if (value instanceof Block) {
            members.put("kind", value.getClass().getSimpleName().toLowerCase(Locale.ROOT));
        }
        try {
            for (RecordComponent component : COMPONENTS.get(value.getClass())) {
                members.put(component.getName(), component.getAccessor().invoke(value));
            }
        } catch (ReflectiveOperationException e) {
            throw new TemplateModelException("cannot read " + value.getClass(), e);
        }
        return members;
    }
}
