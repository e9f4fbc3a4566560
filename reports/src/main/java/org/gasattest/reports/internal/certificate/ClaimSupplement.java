package org.gasattest.reports.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Block.Field;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.page.Page;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.text.Wording;

/** What keeps a reader of page 1 from believing more than was shown. */
record ClaimSupplement(AttestationRecord record, Wording words) implements Supplement {
    @Override
    public List<Field> extent(Contents contents) {
        return new Extent(record, words).inBrief(contents);
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(new NoteLists(words).of(record.warnings()).stream(), ownWarnings().stream())
                .toList();
    }

    /** Those that the record does not hold as notes. */
    List<String> ownWarnings() {
        List<String> warnings = new ArrayList<>();
        if (Layout.FIRST.shows(record)) {
            warnings.add(words.say("warning.format_1"));
        }
        SubjectIdentity.Connection connection = record.subject().connection();
        if (connection != null && connection.checksums() == SubjectIdentity.Tie.UNTIED) {
            warnings.add(words.say("warning.untied"));
        }
        return warnings;
    }

    @Override
    public List<String> statements() {
        List<String> statements = new ArrayList<>();
        if (isConformity() && showsCombinedError() && showsReferenceError()) {
            statements.add(words.say("statement.reference_error_included"));
        }
        record.notes().stream()
                .filter(note -> note.code().equals("section6.z-and-k"))
                .forEach(note -> statements.add(words.note(note)));
        return statements;
    }

    @Override
    public List<Field> conditionFields() {
        Plan plan = record.plan();
        List<Field> fields = new ArrayList<>();
        fields.add(new Field(words.say("field.test_set"), Cell.text(Integer.toString(plan.testSet()))));
        if (!plan.components().isEmpty()) {
            String names = plan.components().stream()
                    .map(component -> words.name("component", component))
                    .collect(Collectors.joining("; "));
            fields.add(new Field(words.say("field.components"), Cell.text(names)));
        }
        return fields;
    }

    @Override
    public List<Block> conditionTables() {
        return new Extent(record, words).inFull();
    }

    /** A conformity test of release 1.0.0 counted it in, and its combined error cannot be followed without it. */
    @Override
    public boolean showsReferenceError() {
        return !isConformity()
                || (showsCombinedError()
                        && record.results().stream()
                                .anyMatch(result -> result.figures().referenceError() != null));
    }

    @Override
    public boolean showsCombinedError() {
        return Certificate.showsCombinedError(record);
    }

    private boolean isConformity() {
        return record.procedure() == AttestationRecord.Procedure.CONFORMITY;
    }

    @Override
    public List<Field> indispensable(Page page) {
        return Stream.concat(
                        page.warnings().stream().map(warning -> new Field("", Cell.text(warning))),
                        extent(Contents.of(page.sections())).stream())
                .toList();
    }
}
