package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.folder.RequestFolder;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.plan.PlanWriter;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.testset.TestSets;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Writes the states to put to a vendor's software, with a fresh seed unless one is given.",
        footer = {"", "Example:", "  gasattest request --properties K --limit K=2 --out request"})
public final class RequestCommand implements Callable<Integer> {
    private static final int SEEDS = 1_000_000_000;

    /** Lists the command. */
    public static final class Provider implements Subcommand {
        @Override
        public String name() {
            return "request";
        }

        @Override
        public Callable<Integer> create(Terminal terminal) {
            return new RequestCommand(terminal);
        }
    }

    private final Terminal terminal;

    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for request.csv, request.xlsx and plan.yaml.")
    private Path out = Path.of("");

    private RequestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        PlanDraft draft = plan.draft();
        draft.seedUnlessGiven(new SecureRandom().nextInt(SEEDS));
        Plan resolved = draft.forVendor();
        if (resolved.survey() != null) {
            terminal.note("the plan's survey is left out: it cannot be made of a response");
        }
        RequestFolder folder = new RequestFolder(out);
        String planText = PlanWriter.write(resolved, draft.dossier(), out);
        // The response will be judged by the plan as it reads back, so the request is made from that.
        TestSet testSet = testSet(PlanFile.parse(folder.plan(), planText).forVendor());
        requireEnoughAsked(resolved, testSet.scope().properties());
        folder.write(planText, testSet.request());

        resolved.gases().forEach(gas -> gas.notes().forEach(note -> terminal.note(gas.name() + ": " + note.text())));
        Stream.concat(testSet.scope().notes().stream(), testSet.notes().stream())
                .forEach(note -> terminal.note(note.text()));
        terminal.out()
                .println(testSet.request().size() + " states of "
                        + testSet.gases().size() + " gases, for "
                        + (resolved.properties().isEmpty() ? "any of " : "")
                        + testSet.scope().properties().stream()
                                .map(Property::id)
                                .collect(Collectors.joining(", ")));
        terminal.out()
                .println("Send " + folder.csv() + " or " + folder.workbook() + ", and keep " + folder.plan() + ".");
        terminal.out().println("Judge the answers with: gasattest attest --plan " + folder.plan() + " --response FILE");
        return ExitStatus.DONE;
    }

    /** Answers may cost hours at a keypad, so a request that could only come out incomplete is refused. */
    private static void requireEnoughAsked(Plan plan, List<Property> asked) {
        Stream.of(plan.properties(), plan.limits().keySet(), plan.maxDeviation().keySet())
                .flatMap(Collection::stream)
                .filter(property -> !asked.contains(property))
                .findFirst()
                .ifPresent(property -> {
                    throw new BadInputException(
                            "the plan lists or limits " + property.id() + ", but this request would "
                                    + "not ask for it: check the properties, the reference and the ranges");
                });
    }

    private static TestSet testSet(Plan plan) {
        try {
            return TestSets.of(TestScope.of(plan, BuiltInMethods.byId(plan.reference()), null));
        } catch (EmptyScopeException empty) {
            throw new BadInputException("there is nothing to ask: " + empty.getMessage());
        }
    }
}
