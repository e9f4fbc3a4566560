package org.gasattest.reference.internal.gerg;

import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.helmholtz.HelmholtzMethod;

/** GERG-2008 with its scope. */
public final class GergMethod {
    private GergMethod() {}

    public static Method create() {
        return new HelmholtzMethod(
                "gerg-2008",
                "GERG-2008 (Kunz and Wagner, 2012; ISO 20765-2)",
                Scope.of(new Range(0, 70, false, true), Range.of(200, 450)).withSourGas(),
                () -> Note.of(
                        "gerg2008.scope",
                        "The scope of gerg-2008 is the choice of gasattest, within the extended range that its authors"
                                + " give. It was not checked against their printed text."),
                () -> GergEquation.PUBLISHED);
    }
}
