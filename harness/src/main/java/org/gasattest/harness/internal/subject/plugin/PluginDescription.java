package org.gasattest.harness.internal.subject.plugin;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Scope;

/**
 * What a plug-in says of itself. Its id and source are the vendor's own text.
 *
 * @param properties at least one, in the order of {@link Property}
 * @param scopes one for each property
 */
public record PluginDescription(
        String id,
        String source,
        Method.Input input,
        List<Property> properties,
        Set<Component> components,
        Map<Property, Scope> scopes) {}
