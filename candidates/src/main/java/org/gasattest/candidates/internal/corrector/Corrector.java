package org.gasattest.candidates.internal.corrector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.bulk.GasNotes;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;
import org.gasattest.reference.internal.trace.Traceable;

/** What a volume corrector calculates by {@link AnnexB}, as one method. */
public final class Corrector implements Method {
    private static final ScopeGuard GUARD = new ScopeGuard("gost-r-70927-2023-corrector");
    private static final Scope SCOPE = wholeScope();

    /** The warm part takes every gas and pressure that the cold one does. */
    private static Scope wholeScope() {
        Scope cold = AnnexB.COLD.scope(Property.Z);
        Scope warm = AnnexB.WARM.scope(Property.Z);
        Message belowSwitch = Message.of(
                "condition.cold_part", AnnexB.WARM_FROM, cold.pressure().max(), AnnexB.COLD.id());
        return Scope.of(
                        warm.pressure(),
                        Range.of(cold.temperature().min(), warm.temperature().max()))
                .withStandardDensity(warm.standardDensity())
                .withCompositionLimits(warm.compositionLimits())
                .withConditions(EnglishList.adding(warm.conditions(), belowSwitch));
    }

    @Override
    public String id() {
        return GUARD.method();
    }

    @Override
    public String source() {
        return "GOST R 70927-2023, Annex Б";
    }

    @Override
    public Input input() {
        return Input.STANDARD_DENSITY;
    }

    @Override
    public Set<Property> properties() {
        return AnnexB.COLD.properties();
    }

    @Override
    public Set<Property> optionalProperties() {
        return AnnexB.COLD.optionalProperties();
    }

    @Override
    public Scope scope(Property property) {
        if (!gives(property)) {
            throw GUARD.lacks(property);
        }
        return SCOPE;
    }

    @Override
    public List<StatedError> statedErrors() {
        return AnnexB.COLD.statedErrors();
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>(List.of(Note.of(
                "gost70927.corrector",
                "Annex Б of GOST R 70927-2023 cites GOST 30319.2 with no date, so the edition of 2015 is taken. Its text was"
                        + " not available. Its z follows one public program, in which it equals GERG-91 mod.")));
        notes.addAll(AnnexB.COLD.notes());
        AnnexB.WARM.notes().stream()
                .filter(note -> note.code().endsWith(".scope"))
                .forEach(notes::add);
        return List.copyOf(notes);
    }

    @Override
    public PreparedMethod prepare(Gas gas) {
        AnnexB rule = new AnnexB(gas);
        rule.partAt(AnnexB.WARM_FROM).refusal().ifPresent(refusal -> {
            throw refusal;
        });
        return new Prepared(gas, rule);
    }

    private final class Prepared implements Traceable {
        private final Gas gas;
        private final AnnexB rule;

        Prepared(Gas gas, AnnexB rule) {
            this.gas = gas;
            this.rule = rule;
        }

        @Override
        public double value(Property property, double pressure, double temperature) {
            GUARD.requireState(scope(property), pressure, temperature);
            return rule.value(property, pressure, temperature);
        }

        @Override
        public void trace(double pressure, double temperature, Trace trace) {
            trace.addAll(rule.partAt(temperature).prepared(), pressure, temperature);
        }

        @Override
        public Optional<Note> branch(double pressure, double temperature) {
            return rule.branch(pressure, temperature);
        }

        @Override
        public List<Note> notes() {
            return GasNotes.of(id(), gas, BulkGas.of(gas));
        }
    }
}
