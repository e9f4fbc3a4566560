package org.gasattest.harness.internal.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.attestation.run.Testee;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.harness.internal.subject.external.ExecSubject;
import org.gasattest.harness.internal.subject.external.ResponseFile;
import org.gasattest.harness.internal.subject.plugin.PluginDescription;
import org.gasattest.harness.internal.subject.plugin.PluginSubject;
import org.gasattest.reference.Method;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.SubjectIdentity.Kind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What is to be tested: built-in methods, and at most one piece of external software. */
final class SubjectOptions {
    private static final BigDecimal LONGEST_TIMEOUT = BigDecimal.valueOf(86_400);

    @Parameters(paramLabel = "METHOD", description = "Built-in methods. With no subject at all, every one.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--exec",
            paramLabel = "COMMAND",
            description = "A program that reads the request from standard input and prints the response.")
    private @Nullable String command;

    @Option(names = "--plugin", paramLabel = "JAR", description = "A Java plug-in, run in a JVM of its own.")
    private @Nullable Path jar;

    @Option(names = "--response", paramLabel = "FILE", description = "The answers to 'gasattest request'.")
    private @Nullable Path response;

    @Option(names = "--name", paramLabel = "NAME", description = "The name of that software, and of its folder.")
    private @Nullable String name;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time that a program or plug-in has for one request (default: 60).")
    private @Nullable String timeout;

    /** With no subject named, the jobs are of all the built-in methods, and the plan's reference only if asked. */
    List<Job> jobs(PlanDraft draft, boolean referenceToo) {
        Optional<Job> external = external(draft);
        if (external.isPresent() && methods.isEmpty()) {
            return List.of(external.get());
        }
        Plan plan = draft.forBuiltIn();
        Stream<Method> builtIn = methods.isEmpty()
                ? BuiltInMethods.all().stream()
                        .filter(method -> referenceToo || !method.id().equals(plan.reference()))
                : methods.stream().map(BuiltInMethods::byId).distinct();
        List<Job> jobs =
                new ArrayList<>(builtIn.map(method -> new Job(plan, Testee.builtIn(method), !methods.isEmpty()))
                        .toList());
        external.ifPresent(job -> {
            if (jobs.stream()
                    .anyMatch(each ->
                            each.testee().name().equalsIgnoreCase(job.testee().name()))) {
                throw new BadInputException(
                        "two subjects are called " + job.testee().name() + ". Give the software another --name");
            }
            jobs.add(job);
        });
        return jobs;
    }

    private Optional<Job> external(PlanDraft draft) {
        if (Stream.of(command, jar, response).filter(Objects::nonNull).count() > 1) {
            throw new BadInputException("give only one of --exec, --plugin and --response");
        }
        if (timeout != null && command == null && jar == null) {
            throw new BadInputException("--timeout goes with --exec or --plugin");
        }
        if (command != null) {
            ExecSubject program = new ExecSubject(command, timeout());
            return Optional.of(job(draft, draft.forVendor(), Kind.EXEC, "program", null, program));
        }
        if (jar != null) {
            PluginSubject plugin = new PluginSubject(jar, timeout());
            PluginDescription said = plugin.describe();
            Plan plan = draft.forPlugin(said.input(), said.scopes());
            return Optional.of(job(draft, plan, Kind.PLUGIN, said.id(), said.source(), plugin));
        }
        if (response != null) {
            Plan plan = draft.forVendor();
            if (plan.survey() != null) {
                throw new BadInputException("a survey cannot be made of --response: each of its requests depends on "
                        + "the answers to the one before. Use --exec or --plugin");
            }
            return Optional.of(job(draft, plan, Kind.RESPONSE, "response", null, new ResponseFile(response)));
        }
        if (name != null) {
            throw new BadInputException("--name goes with --exec, --plugin or --response");
        }
        return Optional.empty();
    }

    private Job job(PlanDraft draft, Plan plan, Kind kind, String fallback, @Nullable String source, Subject subject) {
        String chosen =
                name != null ? name : Objects.requireNonNullElse(draft.dossier().name(), fallback);
        String title = FlagValue.of("--name", () -> PlanFile.shortText(chosen.strip()));
        if (title.isEmpty()) {
            throw new BadInputException("--name is empty");
        }
        return new Job(plan, new Testee(title, kind, source, draft.dossier().identify(title, jar), subject), true);
    }

    private Duration timeout() {
        String text = timeout;
        if (text == null) {
            return ExecSubject.DEFAULT_TIMEOUT;
        }
        BigDecimal seconds = FlagValue.of("--timeout", () -> NumberText.parse(text));
        if (seconds.signum() <= 0 || seconds.compareTo(LONGEST_TIMEOUT) > 0) {
            throw new BadInputException("--timeout: '" + text + "' is not above 0 and up to " + LONGEST_TIMEOUT + " s");
        }
        return Duration.ofMillis(Math.max(1, seconds.movePointRight(3).longValue()));
    }
}
