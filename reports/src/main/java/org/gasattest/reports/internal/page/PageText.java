package org.gasattest.reports.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** The words of a page without its markup: a line for each paragraph, row of a table, and label of a plot. */
public final class PageText implements NodeVisitor {
    /** Stands between the cells of a row. */
    public static final String BETWEEN_CELLS = " | ";

    private static final Set<String> CELLS = Set.of("td", "th");
    private static final Set<String> SET_APART = Set.of("br", "small");

    private final List<String> lines = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();
    private int openCells;

    private PageText() {}

    /** The window's title comes last, since it only repeats the page. */
    public static List<String> linesOf(String html) {
        Document page = Jsoup.parse(html);
        page.select("style, script").remove();
        PageText text = new PageText();
        page.body().traverse(text);
        text.line.append(page.title());
        text.endLine();
        return List.copyOf(text.lines);
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof TextNode text) {
            line.append(text.getWholeText());
        } else if (node instanceof Element element && CELLS.contains(element.normalName())) {
            line.append(line.toString().isBlank() ? "" : BETWEEN_CELLS);
            openCells++;
        } else if (node.nameIs("sup")) {
            line.append('^');
        } else {
            separate(node);
        }
    }

    @Override
    public void tail(Node node, int depth) {
        if (CELLS.contains(node.normalName())) {
            openCells--;
        } else {
            separate(node);
        }
    }

    private void separate(Node node) {
        boolean isBlock = node instanceof Element element && (element.isBlock() || element.nameIs("text"));
        if (isBlock && openCells == 0) {
            endLine();
        } else if (isBlock || SET_APART.contains(node.normalName())) {
            line.append(' ');
        }
    }

    private void endLine() {
        String words = line.toString().replaceAll("[\\h\\v]+", " ").strip();
        if (!words.isEmpty()) {
            lines.add(words);
        }
        line.setLength(0);
    }
}
