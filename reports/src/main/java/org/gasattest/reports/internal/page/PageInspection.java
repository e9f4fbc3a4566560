package org.gasattest.reports.internal.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.reference.internal.text.Message;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/**
 * Reads a page as a browser would parse it, to see that it shows what it must and needs nothing else. It knows the
 * plain ways to hide text. It does no layout, so it cannot see text that is covered or has the colour of its ground.
 */
public final class PageInspection {
    private static final String NOT_SHOWN =
            "head, template, noscript, dialog, details, datalist, select, textarea, svg,"
                    + " canvas, video, audio, s, del, strike, bdo, [hidden], [popover]";
    private static final String ACTIVE =
            "script, iframe, frame, object, embed, link, base, form, meta[http-equiv=refresh]";
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)");
    private static final Pattern OUTSIDE = Pattern.compile("(?i)@import|url\\(\\s*+[\"']?+(?!data:|#)");
    private static final Pattern HIDING = Pattern.compile("(?i)(?<![\\w-])(?:display\\s*:\\s*none"
            + "|(?:content-)?visibility\\s*:\\s*(?:hidden|collapse)|color\\s*:\\s*transparent"
            + "|(?:opacity|font-size|(?:max-)?(?:height|width))\\s*:\\s*(?:0+\\.?0*|0*\\.0\\d*)[a-z%]*\\s*(?:[;!]|$)"
            + "|(?:left|top|text-indent|margin-left|margin-top)\\s*:\\s*-\\d{3}|clip(?:-path)?\\s*:|content\\s*:)");
    private static final Pattern GENERATED = Pattern.compile("(?i)::?(?:before|after)\\b");

    private final Document page;
    private final Set<Element> hidden = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Element> reworded = Collections.newSetFromMap(new IdentityHashMap<>());

    public PageInspection(String html) {
        page = Jsoup.parse(html);
        hidden.addAll(page.select(NOT_SHOWN));
        page.select("[style]").stream()
                .filter(element ->
                        HIDING.matcher(withoutComments(element.attr("style"))).find())
                .forEach(hidden::add);
        for (Element sheet : page.select("style")) {
            for (String rule : withoutComments(sheet.data()).split("}", -1)) {
                apply(rule);
            }
        }
    }

    private static String withoutComments(String css) {
        return COMMENT.matcher(css).replaceAll("");
    }

    /** A rule counts whatever medium it is for: what is hidden in print alone is hidden too. */
    private void apply(String rule) {
        int open = rule.lastIndexOf('{');
        if (open < 0 || !HIDING.matcher(rule.substring(open + 1)).find()) {
            return;
        }
        int start = Math.max(rule.lastIndexOf('{', open - 1), rule.lastIndexOf(';', open)) + 1;
        for (String selector : rule.substring(start, open).split(",", -1)) {
            Matcher generated = GENERATED.matcher(selector);
            (generated.find() ? reworded : hidden)
                    .addAll(matching(generated.replaceAll("").strip()));
        }
    }

    private List<Element> matching(String selector) {
        try {
            return selector.isEmpty() || selector.startsWith("@") ? List.of() : page.select(selector);
        } catch (Selector.SelectorParseException | IllegalArgumentException e) {
            // A state such as :hover, which matches nothing in a page at rest.
            return List.of();
        }
    }

    /** A sentence for each value that no visible element with {@code data-shows="NAME"} holds, or that one misstates. */
    public List<Message> missing(Map<String, String> valuesByName) {
        List<Message> faults = new ArrayList<>();
        valuesByName.forEach((name, value) -> {
            List<Element> places = page.getElementsByAttributeValue("data-shows", name);
            if (places.stream().anyMatch(element -> !textOf(element).equals(value))) {
                faults.add(Message.of("template.misstates", name, value));
            } else if (places.stream().noneMatch(this::isVisible)) {
                faults.add(Message.of("template.not_shown", name, value));
            }
        });
        return faults;
    }

    /** Whether some visible element holds the text. */
    boolean shows(String text) {
        String wanted = new Element("p").text(text).text();
        return page.body().stream().anyMatch(element -> element.text().contains(wanted) && isVisible(element));
    }

    /** A power of ten that is set with a superscript reads as the E of the data model. */
    private static String textOf(Element element) {
        Element copy = element.clone();
        copy.select("sup").forEach(exponent -> exponent.prependText("^"));
        return copy.text().replace("×10^", "E");
    }

    private boolean isVisible(Element element) {
        return element.parents().stream().noneMatch(hidden::contains)
                && element.stream().noneMatch(part -> hidden.contains(part) || reworded.contains(part));
    }

    /** A sentence for each kind of script, or of thing that would be loaded from outside the page. */
    public List<Message> dependencies() {
        List<Message> faults = new ArrayList<>();
        page.select(ACTIVE).forEach(element -> faults.add(Message.of("template.active_element", element.normalName())));
        for (Element element : page.getAllElements()) {
            if (OUTSIDE.matcher(withoutComments(element.nameIs("style") ? element.data() : element.attr("style")))
                    .find()) {
                faults.add(Message.of("template.outside_style"));
            }
            for (Attribute attribute : element.attributes()) {
                if (reachesOut(element, attribute)) {
                    faults.add(Message.of("template.active_attribute", attribute.getKey(), element.normalName()));
                }
            }
        }
        return faults.stream().distinct().toList();
    }

    private static boolean reachesOut(Element element, Attribute attribute) {
        String name = attribute.getKey().toLowerCase(Locale.ROOT);
        String value = attribute.getValue().strip().toLowerCase(Locale.ROOT);
        if (element.nameIs("a") && name.equals("href")) {
            return !value.matches("(?s)(#|https?:|mailto:).*");
        }
        boolean address = name.matches("src|srcset|poster|background|(xlink:)?href");
        return name.startsWith("on") || (address && !value.startsWith("data:") && !value.startsWith("#"));
    }
}
