package org.gasattest.candidates;

import java.util.List;
import java.util.Optional;
import org.gasattest.candidates.internal.calorific.Iso6976Method;
import org.gasattest.candidates.internal.calorific.Iso6976Of1995;
import org.gasattest.candidates.internal.compressibility.Gerg91;
import org.gasattest.candidates.internal.compressibility.GostR70927;
import org.gasattest.candidates.internal.compressibility.LinearK;
import org.gasattest.candidates.internal.compressibility.Nx19;
import org.gasattest.candidates.internal.corrector.Corrector;
import org.gasattest.candidates.internal.correlation.Gost30319Part1;
import org.gasattest.candidates.internal.correlation.Gost30319Part2Of2015;
import org.gasattest.candidates.internal.correlation.Sd13;
import org.gasattest.candidates.internal.correlation.Sd13Detail;
import org.gasattest.candidates.internal.gross.Aga8Gross;
import org.gasattest.candidates.internal.gross.Sgerg88;
import org.gasattest.reference.Method;

/** The built-in methods other than the reference equations of state. */
public final class CandidateMethods {
    private static final List<Method> ALL = List.of(
            new Nx19(),
            new Gerg91(),
            Gost30319Part1.withGerg91(),
            Gost30319Part1.withNx19(),
            new LinearK(),
            new Sd13(),
            new Sd13Detail(),
            new GostR70927(),
            new Gost30319Part2Of2015(),
            new Sgerg88(),
            Aga8Gross.method1(),
            Aga8Gross.method2(),
            new Iso6976Method(),
            new Corrector(),
            new Iso6976Of1995());

    private CandidateMethods() {}

    /** Every candidate, in a fixed order. Later releases may add to them. */
    public static List<Method> all() {
        return ALL;
    }

    /** The candidate with exactly this {@link Method#id() id}, such as {@code gerg-91}. */
    public static Optional<Method> byId(String id) {
        for (Method method : ALL) {
            if (method.id().equals(id)) {
                return Optional.of(method);
            }
        }
        return Optional.empty();
    }
}
