package org.gasattest.reports.internal.certificate;

import java.util.List;
import org.gasattest.reports.internal.page.Page;

/** The ids of a certificate's sections, in their order, for references from the first page. */
record Contents(List<String> ids) {
    static Contents of(List<Page.Section> sections) {
        return new Contents(sections.stream().map(Page.Section::id).toList());
    }

    String numberOf(String section) {
        return Integer.toString(ids.indexOf(section) + 1);
    }
}
