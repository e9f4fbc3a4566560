package org.gasattest.benchmarks.internal.trend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gasattest.benchmarks.internal.history.History;
import org.gasattest.benchmarks.internal.history.Machine;
import org.gasattest.benchmarks.internal.history.Run;
import org.gasattest.benchmarks.internal.history.Score;
import org.junit.jupiter.api.Test;

class TrendPageTest {
    private static Run run(String text, Score... scores) {
        return new Run(text, text, new Machine(text, 2, text, text), false, List.of(scores));
    }

    @Test
    void drawsAScoreWithItsErrorBar() {
        String page = TrendPage.html(History.EMPTY.with(run("a", new Score("Preparation.gerg", 8000, 2000))));
        // The axis runs from 0 at y = 140 to 10 us at y = 10.
        assertThat(page)
                .contains("Preparation.gerg <b>8 us</b>")
                .contains("<path class=\"error\" d=\"M198 62L198 10\"/>")
                .contains("<circle cx=\"198\" cy=\"36\"")
                .doesNotContain("class=\"target\"");
    }

    @Test
    void drawsASpeedUpWhoseIntervalHasNoUpperEnd() {
        Run noisy = run("a", new Score("Gost1996.density", 40, 50), new Score("Gost1996.densityPlain", 1400, 10));
        assertThat(TrendPage.html(History.EMPTY.with(noisy)))
                .contains("<b>35 times</b>", "class=\"target\"")
                .doesNotContain("NaN", "Infinity");
    }

    @Test
    void joinsOnlyTheRunsOfOneMachine() {
        Score score = new Score("Preparation.gerg", 8, 1);
        History two = History.EMPTY.with(run("a", score)).with(run("b", score));
        assertThat(TrendPage.html(two)).doesNotContain("class=\"join\"");
        assertThat(TrendPage.html(two.with(run("a", score)))).containsOnlyOnce("class=\"join\"");
    }

    @Test
    void showsTheLatestSixtyRuns() {
        History history = History.EMPTY;
        for (int i = 1; i <= 61; i++) {
            history = history.with(run("a", new Score("Preparation.gerg", i, 0)));
        }
        assertThat(TrendPage.html(history)).contains("run 2:", "run 61:").doesNotContain("run 1:");
    }

    @Test
    void textFromTheHistoryStaysText() {
        String text = "\"><script>";
        assertThat(TrendPage.html(History.EMPTY.with(run(text, new Score(text, 1, 0)))))
                .contains("&quot;&gt;&lt;script&gt;")
                .doesNotContain("<script");
    }
}
