package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gasattest.harness.internal.attestation.choice.SubjectChoice;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What is to be tested: built-in methods, and at most one piece of external software. */
final class SubjectOptions {
    @Parameters(paramLabel = "METHOD")
    private List<String> methods = new ArrayList<>();

    @Mixin
    private SoftwareOptions software = new SoftwareOptions();

    @Option(names = "--response", paramLabel = "FILE")
    private @Nullable Path response;

    /** With no subject named, the jobs are of all the built-in methods, and the plan's reference only if asked. */
    List<Job> jobs(PlanDraft draft, boolean referenceToo, Terminal terminal) {
        return new SubjectChoice(methods, software.softwareOr(response, terminal)).jobs(draft, referenceToo);
    }
}
