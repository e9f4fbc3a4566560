package org.gasattest.reference.internal.detail;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.helmholtz.Equation;
import org.gasattest.reference.internal.helmholtz.HelmholtzMethod;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.substance.ExtendedAnalysis;

/** AGA8 DETAIL under its two names, each with its scope. */
public final class DetailMethods {
    private DetailMethods() {}

    public static Method aga8() {
        return aga8(() -> DetailEquation.PUBLISHED);
    }

    /** With other constants, such as those of a program whose fault is to be reproduced. */
    public static Method aga8(Supplier<Equation> equation) {
        Scope scope = Scope.of(new Range(0, 65, false, true), Range.of(225, 450))
                .withSourGas()
                .withCompositionLimits(List.of(
                        Roster.atMost(0.12, Component.PROPANE),
                        Roster.atMost(0.06, Component.N_BUTANE, Component.ISOBUTANE),
                        Roster.atMost(0.04, Component.N_PENTANE, Component.ISOPENTANE),
                        Roster.atMost(
                                0.02,
                                Component.N_HEXANE,
                                Component.N_HEPTANE,
                                Component.N_OCTANE,
                                Component.N_NONANE,
                                Component.N_DECANE),
                        Roster.atMost(0.03, Component.HELIUM),
                        Roster.atMost(0.03, Component.CARBON_MONOXIDE),
                        Roster.atMost(0.01, Component.ARGON),
                        Roster.atMost(0.21, Component.OXYGEN),
                        Roster.atMost(0.02, Component.WATER)));
        return new HelmholtzMethod(
                "aga8-detail",
                "AGA Report No. 8, DETAIL equation (AGA8-92DC of ISO 12213-2)",
                scope,
                () -> Note.of(
                        "detail.scope",
                        "The scope of aga8-detail is the choice of gasattest, after the wider ranges of ISO 12213-2 and"
                                + " AGA Report No. 8. It was not checked against their printed text."),
                equation);
    }

    public static Method gost2015() {
        return new Gost30319Part3Of2015(gost2015WithoutViscosity());
    }

    private static Method gost2015WithoutViscosity() {
        List<CompositionLimit> named = List.of(
                new CompositionLimit(Set.of(Component.METHANE), Range.of(0.7, 1)),
                CompositionLimit.atMost(0.1, Component.ETHANE),
                CompositionLimit.atMost(0.035, Component.PROPANE),
                CompositionLimit.atMost(0.015, Component.N_BUTANE, Component.ISOBUTANE),
                Roster.atMost(0.005, Component.N_PENTANE, Component.ISOPENTANE),
                new CompositionLimit(ExtendedAnalysis.HEXANES, Range.of(0, 0.001)),
                CompositionLimit.atMost(0.2, Component.NITROGEN),
                CompositionLimit.atMost(0.2, Component.CARBON_DIOXIDE),
                CompositionLimit.atMost(0.005, Component.HELIUM),
                CompositionLimit.atMost(0.1, Component.HYDROGEN));
        Set<Component> others = EnumSet.allOf(Component.class);
        named.forEach(limit -> others.removeAll(limit.components()));
        Scope scope = Scope.of(Range.of(0.1, 30), Range.of(250, 350))
                .withCompositionLimits(Stream.concat(
                                named.stream(), Stream.of(new CompositionLimit(others, Range.of(0, 0.0015))))
                        .toList());
        return new HelmholtzMethod(
                "gost-30319.3-2015",
                "GOST 30319.3-2015 (the DETAIL equation of AGA Report No. 8)",
                scope,
                () -> Note.of(
                        "gost2015.evidence",
                        "The text of GOST 30319.3-2015 was not available. Its limits on composition come from one"
                                + " secondary source. Its viscosity follows public programs and reproduces two results"
                                + " of an independent one; no printed example of it was found. Its stated errors could"
                                + " not be verified, and are not offered."),
                () -> DetailEquation.PUBLISHED);
    }
}
