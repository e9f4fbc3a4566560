package org.gasattest.reports.internal.checks;

import static org.gasattest.reports.internal.text.Printable.inMarkup;

import org.gasattest.reports.internal.checks.CheckReport.Case;
import org.gasattest.reports.internal.checks.CheckReport.Outcome;
import org.gasattest.reports.internal.text.Messages;

/** A check report in the JUnit XML that CI servers read. It is English and holds no times, so one result gives one file. */
public final class JUnitXml {
    private JUnitXml() {}

    /** The document, to be stored in UTF-8. */
    public static String of(CheckReport report) {
        String suite = attribute(report.suite());
        String totals = " name=\"" + suite + "\" tests=\"" + report.cases().size() + "\" failures=\""
                + report.count(Outcome.FAILED) + "\" errors=\"0\" skipped=\"" + report.count(Outcome.SKIPPED)
                + "\" time=\"0\">\n";
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites").append(totals).append("  <testsuite").append(totals);
        for (Case each : report.cases()) {
            xml.append(
                    "    <testcase classname=\"" + suite + "\" name=\"" + attribute(each.name()) + "\" time=\"0\">\n");
            xml.append("      ").append(outcome(each)).append("\n    </testcase>\n");
        }
        return xml.append("  </testsuite>\n</testsuites>\n").toString();
    }

    private static String outcome(Case check) {
        String message = Messages.ENGLISH.say(check.message());
        String summary = attribute(message.lines().findFirst().orElse(""));
        String whole = inMarkup(message);
        return switch (check.outcome()) {
            case PASSED -> "<system-out>" + whole + "</system-out>";
            case FAILED -> "<failure message=\"" + summary + "\">" + whole + "</failure>";
            case SKIPPED -> "<skipped message=\"" + summary + "\"/>";
        };
    }

    private static String attribute(String text) {
        return inMarkup(text).replace("\n", "&#10;");
    }
}
