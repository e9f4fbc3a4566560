package org.gasattest.harness.internal.subject.external;

import java.util.List;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.table.Vocabulary;

/** The headings that any response may have, whoever wrote it. */
final class AnswerHeadings {
    private static final Vocabulary<Boolean> ID = new Vocabulary<Boolean>().with(true, "id ид идентификатор");
    private static final Vocabulary<Boolean> NOTE =
            new Vocabulary<Boolean>().with(true, "note notes примечание примечания");

    private AnswerHeadings() {}

    static boolean isId(String heading) {
        return ID.knows(heading);
    }

    /** -1 if there is none. A row of units may have a label under the id, so the heading is taken as typed. */
    static int idColumn(Table table) {
        List<String> typed = table.top().get(table.top().size() - 1).cells();
        return IntStream.range(0, typed.size())
                .filter(i -> ID.knows(typed.get(i)))
                .findFirst()
                .orElse(-1);
    }

    static boolean isNote(String heading) {
        return NOTE.knows(heading);
    }

    /** A column that a response has and a request may have, empty, to be filled in. */
    static boolean isAnswer(String heading) {
        return isNote(heading) || PropertyHeading.read(heading, true).isPresent();
    }
}
