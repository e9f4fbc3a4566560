package org.gasattest.harness.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import java.io.IOException;
import java.util.Map;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Pages;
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

/** Which screen answers each address of the page. */
record Routes(RoutesConfig routes) {
    /** Answers one kind of request. */
    private interface Screen {
        void serve(PageVisit visit) throws IOException;
    }

    void add(JobShelf shelf, JobScreen job, IssueScreen issuing, VerifyScreen verifying) {
        routeFiles();
        routeJobs(shelf, job, issuing);
        routeTools(verifying);
    }

    private void routeFiles() {
        Map.of("page.css", "text/css", "page.js", "text/javascript", "icon.svg", "image/svg+xml")
                .forEach((name, type) -> routes.get(
                        "/" + name,
                        request -> request.contentType(type + "; charset=utf-8")
                                .result(Pages.resource(name).getBytes(UTF_8))));
    }

    private void routeJobs(JobShelf shelf, JobScreen job, IssueScreen issuing) {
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

    private void routeTools(VerifyScreen verifying) {
        form("/verify", verifying::show, verifying::start);
        get("/verify/{check}", verifying::outcome);
        get("/verify/{check}/progress", verifying::progress);
        post("/verify/{check}/stop", verifying::stop);
        get("/verify/{check}/{index}", verifying::certificate);
        form("/calculator", CalculatorScreen::show, CalculatorScreen::calculate);
    }

    private void get(String path, Screen screen) {
        routes.get(path, request -> screen.serve(new PageVisit(request)));
    }

    private void post(String path, Screen screen) {
        routes.post(path, request -> screen.serve(new PageVisit(request)));
    }

    /** A form is sent to its own address, so that the page with its errors can be opened again. */
    private void form(String path, Screen blank, Screen sent) {
        get(path, blank);
        post(path, sent);
    }
}
