package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.plugin.PluginJars;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.Verdict;
import org.gasattest.reports.internal.stored.RecordJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/vendors.md, built as that page says and attested. They share no code with the methods. */
class VendorExamplesTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("gasattest.root"), "examples");

    @TempDir
    Path folder;

    private static boolean succeeds(Object... command) throws InterruptedException {
        try {
            return new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .redirectError(ProcessBuilder.Redirect.INHERIT)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException absent) {
            return false;
        }
    }

    private AttestationRecord attest(String kind, Object subject, String reference) throws IOException {
        Path out = folder.resolve("out");
        CommandRun run = CommandRun.of("attest", kind, subject, "--reference", reference, "--name", "v", "--out", out);
        AttestationRecord record = RecordJson.read(Files.readAllBytes(out.resolve("v/record.json")));
        assertThat(run.status()).as(run.out() + run.err()).isEqualTo(record.verdict() == Verdict.PASS ? 0 : 1);
        return record;
    }

    private static void assertConforms(AttestationRecord record, Property... properties) {
        assertThat(record.verdict()).isEqualTo(Verdict.PASS);
        assertThat(record.results()).extracting(PropertyResult::property).isEqualTo(List.of(properties));
    }

    @Test
    void theProgramInCConformsToGerg91AndNotToNx19() throws IOException, InterruptedException {
        assumeTrue(succeeds("gcc", "--version"), "gcc is not installed");
        Path program = folder.resolve("my gerg91.exe");
        assertThat(succeeds("gcc", "-O2", "-Wall", "-Werror", "-o", program, EXAMPLES.resolve("c/gerg91.c"), "-lm"))
                .isTrue();
        assertConforms(attest("--exec", program, "gerg-91"), Property.Z, Property.K, Property.DENSITY);
        assertThat(attest("--exec", program, "nx19").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void theProgramInPythonConformsToNx19() throws IOException, InterruptedException {
        assumeTrue(succeeds("python3", "--version"), "Python 3 is not installed");
        String command = "python3 \"" + EXAMPLES.resolve("python/nx19.py") + "\"";
        assertConforms(attest("--exec", command, "nx19"), Property.Z, Property.K, Property.DENSITY);
    }

    @Test
    void thePluginConformsToFormula26() throws IOException {
        Path jar = PluginJars.build(EXAMPLES.resolve("plugin/LinearK.java"), folder);
        assertConforms(attest("--plugin", jar, "gost-30319.1-96-linear"), Property.K, Property.DENSITY);
        assertThat(CommandRun.of("verify", folder.resolve("out")).status()).isZero();
    }

    @Test
    void theGasReportIsReadByItsMoleColumn() {
        String typed = "methane=95.412,ethane=2.31,propane=0.64,isobutane=0.102,n_butane=0.11,n_hexane=0.015,"
                + "nitrogen=1.11,carbon_dioxide=0.298";
        assertThat(calc(EXAMPLES.resolve("gas-report.csv"))).contains("density").isEqualTo(calc(typed));
    }

    private static String calc(Object gas) {
        return CommandRun.of("calc", "--method", "gost-30319.3-96", "--gas", gas, "--p", 5, "--T", 290)
                .out();
    }
}
