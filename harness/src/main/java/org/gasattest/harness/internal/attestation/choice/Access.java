package org.gasattest.harness.internal.attestation.choice;

import org.gasattest.harness.internal.subject.external.ExecSubject;
import org.gasattest.harness.internal.subject.external.ResponseFile;
import org.gasattest.harness.internal.subject.modbus.Device;
import org.gasattest.harness.internal.subject.modbus.DeviceSubject;
import org.gasattest.harness.internal.subject.plugin.PluginSubject;

/** The way to a piece of external software. Making one reaches nothing. */
public sealed interface Access {
    /** The command, the file or the address, as the user gave it. */
    String target();

    /** A program that reads requests from its standard input. */
    record Program(ExecSubject subject) implements Access {
        @Override
        public String target() {
            return subject.command();
        }
    }

    /** A Java plug-in. */
    record Plugin(PluginSubject subject) implements Access {
        @Override
        public String target() {
            return String.valueOf(subject.jar().getFileName());
        }
    }

    /** A flow computer. */
    record Modbus(Device device, DeviceSubject.Resume resume) implements Access {
        @Override
        public String target() {
            return device.address().toString();
        }
    }

    /** Answers that were given before. */
    record Response(ResponseFile subject) implements Access {
        @Override
        public String target() {
            return String.valueOf(subject.file().getFileName());
        }
    }
}
