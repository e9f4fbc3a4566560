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
 * @param connection null for a built-in method
 * @param review null unless typed answers were read a second time
 */
public record SubjectIdentity(
        String name,
        Kind kind,
        @Nullable String source,
        @Nullable Software software,
        List<Property> properties,
        List<Note> faults,
        List<Note> remarks,
        @Since(format = 2, before = "null") @Nullable Connection connection,
        @Since(format = 3, before = "null") @Nullable Review review) {

    /**
     * How external software was reached.
     *
     * @param target the command as typed, the device's address, or the name of the plug-in's or the response's file
     * @param firmware what a device said of itself, such as its version and checksum
     */
    public record Connection(String target, List<DeviceValue> firmware, Tie checksums) {}

    /** A value as read from a device, under its name in the interface file. */
    public record DeviceValue(String name, String value) {}

    /** Whether the checksums of the software's files say anything about what gave the answers. */
    public enum Tie {
        /** No checksum was computed. */
        NONE,
        /** One of the files is the program, or one of its arguments. */
        TIED,
        UNTIED
    }

    /** How the answers were obtained. */
    public enum Kind {
        BUILT_IN,
        EXEC,
        PLUGIN,
        /** From a file, or typed. The plan says who obtained them. */
        RESPONSE,
        MODBUS
    }
}
