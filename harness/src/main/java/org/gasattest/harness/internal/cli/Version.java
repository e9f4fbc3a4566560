package org.gasattest.harness.internal.cli;

import org.gasattest.harness.internal.attestation.run.Harness;
import org.gasattest.reports.internal.record.Software;
import picocli.CommandLine.IVersionProvider;

/** Prints the identity that certificates carry. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        Software harness = Harness.identity();
        Software.Checksum checksum = harness.checksums().get(0);
        return new String[] {
            harness.name() + " " + harness.version(),
            checksum.algorithm() + " " + checksum.computed() + " " + checksum.file()
        };
    }
}
