package org.gasattest.candidates.internal.corrector;

import java.util.List;
import java.util.Optional;
import org.gasattest.candidates.internal.compressibility.GostR70927;
import org.gasattest.candidates.internal.correlation.Gost30319Part2Of2015;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;

/**
 * The rule of Annex Б of GOST R 70927-2023 for one gas: that standard below 250 K, and GOST 30319.2-2015 from there up.
 * Each part keeps its own scope, so a part may refuse a gas that the other takes.
 */
public final class AnnexB implements PreparedMethod {
    public static final Method COLD = new GostR70927();

    /** The annex cites GOST 30319.2 with no date, and so means its newest edition. */
    static final Method WARM = new Gost30319Part2Of2015();

    /** In K. */
    public static final double WARM_FROM = 250;

    private final Attempt cold;
    private final Attempt warm;

    /** A method made ready for a gas, or else one that gives its refusal of that gas at every state. */
    public record Attempt(Method method, PreparedMethod prepared, Optional<RefusalException> refusal) {
        public static Attempt of(Method method, Gas gas) {
            try {
                return new Attempt(method, method.prepare(gas), Optional.empty());
            } catch (RefusalException refused) {
                PreparedMethod refusing = (property, pressure, temperature) -> {
                    throw refused;
                };
                return new Attempt(method, refusing, Optional.of(refused));
            }
        }

        public boolean takesGas() {
            return refusal.isEmpty();
        }
    }

    public AnnexB(Gas gas) {
        cold = Attempt.of(COLD, gas);
        warm = Attempt.of(WARM, gas);
    }

    public static boolean isCold(double temperature) {
        return temperature < WARM_FROM;
    }

    /** The part that holds at a temperature in K. */
    public Attempt partAt(double temperature) {
        return isCold(temperature) ? cold : warm;
    }

    /** The warm part, and then the cold one. */
    public List<Attempt> parts() {
        return List.of(warm, cold);
    }

    @Override
    public double value(Property property, double pressure, double temperature) {
        return partAt(temperature).prepared().value(property, pressure, temperature);
    }

    @Override
    public Optional<Note> branch(double pressure, double temperature) {
        return isCold(temperature)
                ? Optional.of(Note.of(
                        "branch.corrector-cold", "the temperature is below 250 K, so GOST R 70927-2023 applies"))
                : warm.prepared().branch(pressure, temperature);
    }
}
