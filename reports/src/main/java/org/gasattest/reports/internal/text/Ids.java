package org.gasattest.reports.internal.text;

import java.util.Locale;
import org.gasattest.reference.Component;
import org.gasattest.reference.Property;

/** The names of enum constants in files. */
public final class Ids {
    private Ids() {}

    /** The constant's name in lower case, such as {@code out_of_scope}. A property or a component has its own id. */
    public static String of(Enum<?> constant) {
        if (constant instanceof Component component) {
            return component.id();
        }
        return constant instanceof Property property
                ? property.id()
                : constant.name().toLowerCase(Locale.ROOT);
    }
}
