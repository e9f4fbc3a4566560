package org.gasattest.harness.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.Javalin;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.ServedSoftware;
import org.gasattest.harness.internal.attestation.choice.ExternalSoftware;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.web.http.Guard;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Pages;
import org.gasattest.harness.internal.web.http.Rejection;
import org.gasattest.harness.internal.web.screen.CalculatorScreen;
import org.gasattest.harness.internal.web.screen.DetailsScreen;
import org.gasattest.harness.internal.web.screen.IssueScreen;
import org.gasattest.harness.internal.web.screen.JobActions;
import org.gasattest.harness.internal.web.screen.JobListScreen;
import org.gasattest.harness.internal.web.screen.JobScreen;
import org.gasattest.harness.internal.web.screen.LaboratoryScreen;
import org.gasattest.harness.internal.web.screen.NewJobScreen;
import org.gasattest.harness.internal.web.screen.RepeatScreen;
import org.gasattest.harness.internal.web.screen.ResultScreen;
import org.gasattest.harness.internal.web.screen.TypingScreen;
import org.gasattest.harness.internal.web.screen.VerifyScreen;
import org.gasattest.reference.RefusalException;
import org.gasattest.reports.internal.text.Causes;
import org.jspecify.annotations.Nullable;

/** The page, served on the loopback interface alone. */
public final class LaboratoryServer implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private final Guard guard = new Guard();
    private final String proof = UUID.randomUUID().toString();
    private final Javalin javalin;
    private final IssueScreen issuing;
    private final VerifyScreen verifying = new VerifyScreen();
    private final Consumer<Exception> faults;

    /** Answers one kind of request. */
    private interface Screen {
        void serve(PageVisit visit) throws IOException;
    }

    /** The port is in use, or not allowed. */
    public static final class PortRefused extends Exception {
        private static final long serialVersionUID = 1;
    }

    private LaboratoryServer(JobShelf shelf, @Nullable ExternalSoftware software, Consumer<Exception> faults) {
        this.faults = faults;
        JobScreen job = new JobScreen(shelf, software == null ? null : new ServedSoftware(software));
        this.issuing = new IssueScreen(job);
        this.javalin = Javalin.create(config -> {
            config.showJavalinBanner = false;
            config.startupWatcherEnabled = false;
            config.http.disableCompression();
            config.http.maxRequestSize = Guard.MOST_FORM_BYTES;
            config.jetty.multipartConfig.maxInMemoryFileSize(Guard.MOST_FORM_BYTES, SizeUnit.BYTES);
        });
        javalin.before(guard::check);
        javalin.exception(Exception.class, this::refuse);
        javalin.exception(HttpResponseException.class, (unknown, request) -> refuse(Rejection.notFound(), request));
        routeFiles();
        routeJobs(shelf, job);
        routeTools();
        javalin.post("/ticket", request -> request.result(RunningPage.entry(addressForOneVisit(), proof)));
    }

    /**
     * Starts to listen.
     *
     * @param port 0 for any that is free
     * @param software the only thing that the page can run; null for none
     * @param faults told of each fault in gasattest itself
     */
    public static LaboratoryServer start(
            int port, JobShelf shelf, @Nullable ExternalSoftware software, Consumer<Exception> faults)
            throws PortRefused {
        LaboratoryServer server = new LaboratoryServer(shelf, software, faults);
        try {
            server.javalin.start(HOST, port);
        } catch (JavalinException refused) {
            throw new PortRefused();
        }
        return server;
    }

    private void routeFiles() {
        Map.of("page.css", "text/css", "page.js", "text/javascript", "icon.svg", "image/svg+xml")
                .forEach((name, type) -> javalin.get(
                        "/" + name,
                        request -> request.contentType(type + "; charset=utf-8")
                                .result(Pages.resource(name).getBytes(UTF_8))));
    }

    private void routeJobs(JobShelf shelf, JobScreen job) {
        get("/", new JobListScreen(shelf, issuing::isRunning)::show);
        NewJobScreen fresh = new NewJobScreen(shelf, job.served() != null);
        form("/new", fresh::show, fresh::create);
        LaboratoryScreen laboratory = new LaboratoryScreen(shelf);
        form("/laboratory", laboratory::show, laboratory::save);
        form("/laboratory/controls", laboratory::show, laboratory::saveControls);
        DetailsScreen details = new DetailsScreen(shelf);
        form("/jobs/{job}/details", details::show, details::save);
        TypingScreen typing = new TypingScreen(shelf);
        form("/jobs/{job}/typing", typing::show, typing::save);
        form("/jobs/{job}/review", typing::showReview, typing::saveSecond);
        post("/jobs/{job}/review/begin", typing::beginReview);

        get("/jobs/{job}", issuing::show);
        get("/jobs/{job}/request.xlsx", job::workbook);
        get("/jobs/{job}/request.csv", job::csv);
        form("/jobs/{job}/upload", issuing::show, issuing::upload);
        form("/jobs/{job}/issue", issuing::show, issuing::issue);
        get("/jobs/{job}/progress", issuing::progress);
        post("/jobs/{job}/stop", issuing::stop);

        RepeatScreen repeat = new RepeatScreen(shelf);
        form("/jobs/{job}/repeat", repeat::show, repeat::create);
        JobActions actions = new JobActions(shelf);
        post("/jobs/{job}/put-away", actions::putAway);
        post("/jobs/{job}/bring-back", actions::bringBack);

        ResultScreen result = new ResultScreen(shelf);
        get("/jobs/{job}/results/{result}", result::show);
        get("/jobs/{job}/results/{result}/certificate", result::certificate);
        get("/jobs/{job}/results/{result}/pdf/{language}", result::pdf);
        get("/jobs/{job}/results/{result}/zip", result::zip);
        form("/jobs/{job}/results/{result}/render", result::show, result::render);
    }

    private void routeTools() {
        form("/verify", verifying::show, verifying::start);
        get("/verify/{check}", verifying::outcome);
        get("/verify/{check}/progress", verifying::progress);
        post("/verify/{check}/stop", verifying::stop);
        get("/verify/{check}/{index}", verifying::certificate);
        form("/calculator", CalculatorScreen::show, CalculatorScreen::calculate);
    }

    private void get(String path, Screen screen) {
        javalin.get(path, request -> screen.serve(new PageVisit(request)));
    }

    private void post(String path, Screen screen) {
        javalin.post(path, request -> screen.serve(new PageVisit(request)));
    }

    /** A form is sent to its own address, so that the page with its errors can be opened again. */
    private void form(String path, Screen blank, Screen sent) {
        get(path, blank);
        post(path, sent);
    }

    /** Javalin would hand a failure of this method back to it, without end. */
    private void refuse(Exception failure, Context request) {
        try {
            explain(failure, new PageVisit(request));
        } catch (RuntimeException fault) {
            faults.accept(fault);
            request.status(HttpStatus.INTERNAL_SERVER_ERROR);
        }
    }

    private void explain(Exception failure, PageVisit visit) {
        if (failure instanceof Rejection rejection) {
            visit.refuse(rejection.status(), visit.words().say(String.valueOf(rejection.getMessage())));
        } else if (failure instanceof BadInputException
                || failure instanceof RefusalException
                || failure instanceof InvalidPathException) {
            visit.refuse(HttpStatus.UNPROCESSABLE_CONTENT, visit.words().message(Causes.of(failure)));
        } else if (failure instanceof IOException || failure instanceof ServletException) {
            visit.refuse(HttpStatus.BAD_REQUEST, visit.words().say("refused.malformed"));
        } else {
            faults.accept(failure);
            visit.refuse(HttpStatus.INTERNAL_SERVER_ERROR, visit.words().say("refused.fault"));
        }
    }

    /** With the token, for as long as this server runs. */
    public URI address() {
        return addressWith(guard.token());
    }

    public URI addressForOneVisit() {
        return addressWith(guard.ticket());
    }

    /** Given only to those who have the token, so that they know this server from any other. */
    String proof() {
        return proof;
    }

    private URI addressWith(String token) {
        return URI.create("http://" + HOST + ":" + javalin.port() + "/?token=" + token);
    }

    /** Stops whatever is running, and deletes what was received to be verified. */
    @Override
    public void close() {
        javalin.stop();
        issuing.close();
        verifying.close();
    }
}
