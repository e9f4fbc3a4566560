package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    @TempDir
    Path folder;

    @Test
    @Timeout(60)
    void itsFirstLineIsTheAddressAndATakenPortIsRefused() throws Exception {
        PipedWriter out = new PipedWriter();
        BufferedReader lines = new BufferedReader(new PipedReader(out));
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                new PrintWriter(out),
                OutputStream.nullOutputStream(),
                new PrintWriter(new StringWriter()),
                false);
        FutureTask<Integer> serve = new FutureTask<>(
                () -> Main.run(terminal, "serve", "--port", "0", "--dir", folder + "/jobs", "--no-browser"));
        Thread thread = new Thread(serve);
        thread.start();
        try {
            URI address = URI.create(lines.readLine());
            assertThat(address.toString()).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\p{XDigit}{32}");
            try (InputStream page = address.toURL().openStream()) {
                assertThat(new String(page.readAllBytes(), UTF_8)).contains("New attestation");
            }
            CommandRun second = CommandRun.of("serve", "--port", address.getPort(), "--dir", folder, "--no-browser");
            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).contains("port " + address.getPort() + " is in use");
        } finally {
            thread.interrupt();
        }
        assertThat(serve.get()).isZero();
    }
}
