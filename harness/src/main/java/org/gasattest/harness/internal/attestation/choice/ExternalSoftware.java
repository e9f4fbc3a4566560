package org.gasattest.harness.internal.attestation.choice;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.attestation.run.Provenance;
import org.gasattest.harness.internal.attestation.run.ResponseTestSet;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.harness.internal.subject.external.ExecSubject;
import org.gasattest.harness.internal.subject.external.ResponseFile;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.modbus.Device;
import org.gasattest.harness.internal.subject.modbus.DeviceSubject;
import org.gasattest.harness.internal.subject.plugin.PluginDescription;
import org.gasattest.harness.internal.subject.plugin.PluginSubject;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Software;
import org.gasattest.reports.internal.record.SubjectIdentity.DeviceValue;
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

    /** The same, but a device goes on from the answers that it has given to the same request, if a run was cut off. */
    public ExternalSoftware resuming() {
        return access instanceof Access.Modbus modbus
                ? new ExternalSoftware(
                        new Access.Modbus(modbus.device(), DeviceSubject.Resume.IF_ANY), name, interfaceFile)
                : this;
    }

    /** Resolves the plan for this software. A plug-in is started, and a device is read, to say what it is. */
    public Job job(PlanDraft draft) {
        return job(draft, PluginSubject::describe, Device::identify);
    }

    /** The same, but only these two functions may reach the software. */
    public Job job(
            PlanDraft draft,
            Function<PluginSubject, PluginDescription> describe,
            Function<Device, List<DeviceValue>> identify) {
        if (interfaceFile != null) {
            draft.interfaceText(interfaceFile.text());
        }
        if (access instanceof Access.Program program) {
            return job(draft, program.subject());
        }
        if (access instanceof Access.Plugin plugin) {
            return job(draft, plugin.subject(), describe.apply(plugin.subject()));
        }
        return access instanceof Access.Modbus modbus
                ? job(draft, modbus, identify)
                : job(draft, ((Access.Response) access).subject());
    }

    private Job job(PlanDraft draft, ExecSubject program) {
        Plan plan = draft.forVendor();
        if (plan.survey() != null
                && InterfaceFile.of(plan.interfaceText()).inputs().values().stream()
                        .anyMatch(input -> input.step() > 0)) {
            throw BadInputException.of("choice.no_survey_of_rounded");
        }
        return job(
                draft,
                plan,
                new Said(Kind.EXEC, "program", null, null),
                program,
                Provenance.ofCommand(program.command(), draft.attachments()));
    }

    private Job job(PlanDraft draft, PluginSubject plugin, PluginDescription said) {
        Plan plan = draft.forPlugin(said.input(), said.scopes());
        return job(
                draft,
                plan,
                new Said(Kind.PLUGIN, said.id(), said.source(), plugin.jar()),
                plugin,
                Provenance.ofPlugin(plugin.jar(), draft.attachments()));
    }

    private Job job(PlanDraft draft, ResponseFile response) {
        Plan plan = ResponseTestSet.planFor(draft, response::belongsTo);
        if (plan.survey() != null) {
            throw BadInputException.of("choice.no_survey_of_response");
        }
        return job(
                draft,
                plan,
                new Said(Kind.RESPONSE, "response", null, null),
                response,
                Provenance.ofResponse(response.file(), draft.attachments()));
    }

    private Job job(PlanDraft draft, Access.Modbus modbus, Function<Device, List<DeviceValue>> identify) {
        Device device = modbus.device();
        if (modbus.resume() == DeviceSubject.Resume.YES) {
            device.seedOfCutRun().ifPresent(draft::seedUnlessGiven);
        }
        Plan plan = draft.forVendor();
        if (plan.survey() != null) {
            throw BadInputException.of("choice.no_survey_of_device");
        }
        List<DeviceValue> firmware = identify.apply(device);
        return job(
                draft,
                plan,
                new Said(Kind.MODBUS, "device", null, null),
                new DeviceSubject(device, firmware, plan.seed(), modbus.resume()),
                Provenance.ofDevice(modbus.target(), firmware, draft.attachments()));
    }

    /** What is known of the software itself: a name to fall back on, its standard, and the file that runs. */
    private record Said(
            Kind kind,
            String name,
            @Nullable String source,
            @Nullable Path running) {}

    private Job job(PlanDraft draft, Plan plan, Said said, Subject subject, Provenance provenance) {
        String title = title(
                name != null
                        ? name
                        : Objects.requireNonNullElse(draft.attachments().name(), said.name));
        Software software = draft.attachments().identify(title, said.running);
        return new Job(plan, new NamedSubject(title, said.kind, said.source, software, subject, provenance), true);
    }

    private static String title(String chosen) {
        if (chosen.isBlank()) {
            throw BadInputException.of("choice.empty_name");
        }
        try {
            return PlanFile.shortText(chosen.strip());
        } catch (BadInputException tooLong) {
            throw tooLong.at("--name");
        }
    }
}
