package org.gasattest.harness.internal.subject.builtin;

import java.util.List;
import java.util.stream.Stream;
import org.gasattest.candidates.CandidateMethods;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.failure.NearestName;
import org.gasattest.reference.Method;
import org.gasattest.reference.equations.ReferenceMethods;

/** Every method that a command can name. */
public final class BuiltInMethods {
    private static final List<Method> ALL = Stream.concat(
                    ReferenceMethods.all().stream(), CandidateMethods.all().stream())
            .toList();

    private BuiltInMethods() {}

    /** The reference equations, then the candidates. */
    public static List<Method> all() {
        return ALL;
    }

    /** The method with this id, in any letter case. */
    public static Method byId(String id) {
        for (Method method : ALL) {
            if (method.id().equalsIgnoreCase(id)) {
                return method;
            }
        }
        String nearest = NearestName.to(id, ALL.stream().map(Method::id).toList());
        throw new BadInputException("unknown method '" + id + "'. The nearest name is " + nearest
                + "; 'gasattest methods' lists them all.");
    }

    /** Whether it is a built-in method other than a reference equation. */
    public static boolean isCandidate(Method method) {
        return CandidateMethods.all().contains(method);
    }
}
