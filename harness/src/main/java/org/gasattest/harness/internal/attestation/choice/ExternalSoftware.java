package org.gasattest.harness.internal.attestation.choice;

import java.nio.file.Path;
import java.util.Objects;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.attestation.run.Testee;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.harness.internal.subject.external.ResponseFile;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.plugin.PluginDescription;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.SubjectIdentity.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A vendor's software, which can be put to any number of plans.
 *
 * @param name null to take the plan's, or else the software's own
 * @param interfaceFile null to take the plan's, if it has one
 */
public record ExternalSoftware(
        Access access, @Nullable String name, @Nullable InterfaceFile interfaceFile) {
    public static ExternalSoftware response(Path file, @Nullable String name) {
        return new ExternalSoftware(new Access.Response(new ResponseFile(file)), name, null);
    }

    /** Resolves the plan for this software. A plug-in is started, to say what it is. */
    public Job job(PlanDraft draft) {
        if (interfaceFile != null) {
            draft.interfaceText(interfaceFile.text());
        }
        if (access instanceof Access.Program program) {
            return job(draft, draft.forVendor(), Kind.EXEC, "program", null, program.subject());
        }
        if (access instanceof Access.Plugin plugin) {
            PluginDescription said = plugin.subject().describe();
            Plan plan = draft.forPlugin(said.input(), said.scopes());
            return job(draft, plan, Kind.PLUGIN, said.id(), said.source(), plugin.subject());
        }
        Plan plan = draft.forVendor();
        if (plan.survey() != null) {
            throw new BadInputException("a survey cannot be made of --response: each of its requests depends on "
                    + "the answers to the one before. Use --exec or --plugin");
        }
        return job(draft, plan, Kind.RESPONSE, "response", null, ((Access.Response) access).subject());
    }

    private Job job(PlanDraft draft, Plan plan, Kind kind, String fallback, @Nullable String source, Subject subject) {
        String title = title(
                name != null ? name : Objects.requireNonNullElse(draft.dossier().name(), fallback));
        Path jar = access instanceof Access.Plugin plugin ? plugin.subject().jar() : null;
        return new Job(plan, new Testee(title, kind, source, draft.dossier().identify(title, jar), subject), true);
    }

    private static String title(String chosen) {
        if (chosen.isBlank()) {
            throw new BadInputException("--name is empty");
        }
        try {
            return PlanFile.shortText(chosen.strip());
        } catch (BadInputException tooLong) {
            throw new BadInputException("--name: " + tooLong.getMessage());
        }
    }
}
