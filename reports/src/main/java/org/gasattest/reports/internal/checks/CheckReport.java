package org.gasattest.reports.internal.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gasattest.reference.internal.text.Message;

/**
 * The outcome of a command as CI sees it. Every text is plain; the renderings escape it.
 *
 * @param suite such as {@code gasattest gate}
 * @param cases a case whose name is taken gets a number after it, since CI servers merge cases of one name
 * @param tables shown in Markdown only
 */
public record CheckReport(String suite, List<Case> cases, List<Table> tables) {
    public CheckReport {
        Set<String> taken = new HashSet<>();
        List<Case> unique = new ArrayList<>();
        for (Case each : cases) {
            String name = each.name();
            for (int number = 2; !taken.add(name); number++) {
                name = each.name() + " (" + number + ")";
            }
            unique.add(new Case(name, each.outcome(), each.message(), each.isExcused()));
        }
        cases = List.copyOf(unique);
        tables = List.copyOf(tables);
    }

    public long count(Outcome outcome) {
        return cases.stream().filter(each -> each.outcome() == outcome).count();
    }

    /** What became of a case. */
    public enum Outcome {
        PASSED,
        FAILED,
        SKIPPED
    }

    /**
     * One check.
     *
     * @param name the same from run to run and in every language, such as {@code gerg-91: density}
     * @param message a summary in its first line, and any detail in further lines; may be empty
     * @param isExcused whether it passed only because the user allowed what was found
     */
    public record Case(String name, Outcome outcome, Message message, boolean isExcused) {
        public Case(String name, Outcome outcome, Message message) {
            this(name, outcome, message, false);
        }
    }

    /** A row has a cell for each heading: a message, or text that stays as it is. A table without rows is left out. */
    public record Table(Message title, List<Message> headings, List<List<?>> rows) {}
}
