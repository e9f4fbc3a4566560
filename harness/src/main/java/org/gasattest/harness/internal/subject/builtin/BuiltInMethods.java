package org.gasattest.harness.internal.subject.builtin;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.candidates.CandidateMethods;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.failure.Hint;
import org.gasattest.reference.Method;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reports.internal.text.Causes;
import org.jspecify.annotations.Nullable;

/** Every method that a command can name. */
public final class BuiltInMethods {
    /** Other names that the methods go by. */
    private static final Map<String, String> OTHER_NAMES =
            Map.of("gost-30319.3-96", "VNIC SMV", "aga8-detail", "AGA8-92DC");

    private BuiltInMethods() {}

    /** The reference equations, then the candidates. */
    public static List<Method> all() {
        return Stream.concat(ReferenceMethods.all().stream(), CandidateMethods.all().stream())
                .toList();
    }

    /** The method with this id or other name, in any letter case. */
    public static Method byId(String id) {
        String name = id.toLowerCase(Locale.ROOT);
        // A short calculation should not wait for every method to be built.
        Optional<Method> found = switch (name) {
            case "gost-30319.3-96" -> Optional.of(ReferenceMethods.gost1996());
            case "aga8-detail" -> Optional.of(ReferenceMethods.aga8Detail());
            case "gerg-2008" -> Optional.of(ReferenceMethods.gerg2008());
            default -> CandidateMethods.byId(name);
        };
        if (found.isPresent()) {
            return found.get();
        }
        for (Method method : all()) {
            if (method.id().equals(name) || isOtherName(name, method)) {
                return method;
            }
        }
        throw BadInputException.of(
                "method.unknown", id, Hint.of(id, all().stream().map(Method::id).toList()));
    }

    /** The method at the given reference conditions, if there are any and it {@link #takesConditions takes them}. */
    public static Method byId(String id, @Nullable ReferenceConditions conditions) {
        Method method = byId(id);
        try {
            return conditions != null && takesConditions(method) ? method.withReferenceConditions(conditions) : method;
        } catch (RefusalException refused) {
            throw new BadInputException(Causes.of(refused));
        }
    }

    /** Whether the method's reference conditions can be set. Most methods have none, and SGERG-88's are fixed. */
    public static boolean takesConditions(Method method) {
        try {
            method.withReferenceConditions(ReferenceConditions.STANDARD);
            return true;
        } catch (RefusalException refused) {
            return false;
        }
    }

    /** A name that the method is also known by, such as VNIC SMV. */
    public static Optional<String> otherName(Method method) {
        return Optional.ofNullable(OTHER_NAMES.get(method.id()));
    }

    private static boolean isOtherName(String name, Method method) {
        String other = OTHER_NAMES.get(method.id());
        return other != null
                && other.replace(' ', '-')
                        .equalsIgnoreCase(name.replace(' ', '-').replace('_', '-'));
    }

    /** Whether it is a built-in method other than a reference equation. */
    public static boolean isCandidate(Method method) {
        return CandidateMethods.byId(method.id())
                .filter(each -> each.getClass() == method.getClass())
                .isPresent();
    }
}
