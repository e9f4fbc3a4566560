package org.gasattest.harness.internal.subject.plugin;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.gasattest.reference.Method;

/** Shows a plug-in the JDK and gasattest's own classes, but not its libraries, which may clash with the plug-in's. */
final class PluginLoader extends URLClassLoader {
    private static final List<String> SHARED = List.of("org.gasattest.reference.", "org.gasattest.candidates.");

    private PluginLoader(Path jar) throws MalformedURLException {
        super(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    /** The one method that the jar provides. */
    static Method methodIn(Path jar) throws MalformedURLException {
        PluginLoader loader = new PluginLoader(jar);
        Thread.currentThread().setContextClassLoader(loader);
        List<ServiceLoader.Provider<Method>> providers =
                ServiceLoader.load(Method.class, loader).stream().toList();
        if (providers.size() != 1) {
            throw new Flaw.Found(Flaw.Kind.NOT_ONE_CLASS, String.valueOf(providers.size()));
        }
        return providers.get(0).get();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        return SHARED.stream().anyMatch(name::startsWith)
                ? PluginLoader.class.getClassLoader().loadClass(name)
                : super.findClass(name);
    }
}
