package org.gasattest.harness.internal.attestation.power;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gasattest.candidates.CandidateMethods;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.equations.ReferenceMethods;

/** Loads the equations anew with one class altered. The packages that are not named stay shared, and so stay compiled. */
final class AlteredMethods extends ClassLoader {
    private static final Map<String, byte[]> UNALTERED = new ConcurrentHashMap<>();

    private final Predicate<String> isOwn;
    private final String alteredName;
    private final byte[] altered;

    private AlteredMethods(Predicate<String> isOwn, Constant constant, double factor) {
        super(AlteredMethods.class.getClassLoader());
        this.isOwn = isOwn;
        this.alteredName = constant.className();
        this.altered = constant.times(factor);
    }

    /** Throws whatever the altered code throws as it sets itself up. */
    static Method byId(String id, Constant constant, double factor) throws ReflectiveOperationException {
        String home = constant.className().substring(0, constant.className().lastIndexOf('.') + 1);
        boolean isCandidate = BuiltInMethods.isCandidate(BuiltInMethods.byId(id));
        String users = home.contains(".helmholtz.")
                ? "(equations|internal\\.(gerg|detail|viscosity))"
                : "(equations|internal\\.viscosity)";
        Pattern dependent = Pattern.compile("org\\.gasattest\\.(reference\\." + users + "|candidates)\\..*");
        ClassLoader loader = new AlteredMethods(
                name -> name.startsWith(home)
                        || (dependent.matcher(name).matches()
                                && (home.contains(".reference.") || name.contains(".candidates."))),
                constant,
                factor);
        Class<?> registry = loader.loadClass((isCandidate ? CandidateMethods.class : ReferenceMethods.class).getName());
        return ((List<?>) registry.getMethod("all").invoke(null))
                .stream()
                        .map(Method.class::cast)
                        .filter(method -> method.id().equals(id))
                        .findFirst()
                        .orElseThrow();
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!isOwn.test(name)) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        byte[] code = name.equals(alteredName) ? altered : UNALTERED.computeIfAbsent(name, Constant::bytesOf);
        return defineClass(name, code, 0, code.length);
    }
}
