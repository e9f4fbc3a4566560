package org.gasattest.reports.internal.record;

import java.util.List;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.jspecify.annotations.Nullable;

/**
 * What was tested.
 *
 * @param name a built-in method's id, or the user's own text
 * @param source the standard that defines a built-in method, or that a plug-in names
 * @param software the vendor's program; null for a built-in method
 * @param properties the properties that it gave
 * @param faults what went wrong in getting its answers; with any, the verdict is neither attested nor pass
 * @param remarks how its answers were read
 */
public record SubjectIdentity(
        String name,
        Kind kind,
        @Nullable String source,
        @Nullable Software software,
        List<Property> properties,
        List<Note> faults,
        List<Note> remarks) {
    /** How the answers were obtained. */
    public enum Kind {
        BUILT_IN,
        EXEC,
        PLUGIN,
        /** From a file that the customer supplied. */
        RESPONSE
    }
}
