package org.gasattest.harness.internal.calculator.calc;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Messages;
import org.gasattest.reports.internal.text.Printable;
import org.gasattest.reports.internal.text.TextTable;

/**
 * Results as a person is shown them, rounded. A heading or a cell is a {@link Message} if it is made of words, and
 * otherwise a string, which may be a user's own text.
 *
 * @param title the name of a gas, where there are several and each has its own tables; otherwise empty
 */
public record ShownTable(String title, List<?> headings, List<? extends List<?>> rows) {
    public void print(Messages messages, PrintWriter out) {
        if (!title.isEmpty()) {
            out.println(Printable.inTerminal(title));
        }
        TextTable table = new TextTable(texts(headings, messages));
        rows.forEach(row -> table.add(texts(row, messages)));
        table.print(out);
    }

    private static List<String> texts(List<?> cells, Messages messages) {
        List<String> texts = new ArrayList<>(cells.size());
        for (Object cell : cells) {
            texts.add(text(cell, messages));
        }
        return texts;
    }

    static String text(Object cell, Messages messages) {
        return cell instanceof Message words ? messages.say(words) : (String) cell;
    }
}
