package org.gasattest.harness.internal.input.gasfile;

import java.util.regex.Pattern;

/** The words by which reports mark what is not an amount of a component. */
final class HeadingWords {
    private static final Pattern BESIDE_THE_RESULT = pattern("неопредел|погрешн|\\bнорм(а|ы|атив\\w*|\\.? значение)\\b"
            + "|требован|допуск|предел|единиц|\\bед\\.? ?изм|метод|\\bгост\\b|№|\\bп/п|номер|время|площад|высот|\\bско\\b"
            + "|\\bмин(\\b|им)|\\bмакс|молярная масса|\\bмол\\.? масса|±|uncertain|error|limit|\\bspec|\\bunits?\\b"
            + "|\\bnorm\\b(?!\\.? ?(mol|vol|conc|amount))|\\bliq|\\blv\\b"
            + "|method|^no\\.?$|^#$|^u\\b|time\\b|\\brt\\b|\\barea|height|\\bmin(\\b|im)|\\bmax|deviation|\\br?sd\\b"
            + "|\\bmol\\w*\\.? (mass|weight|wt)|\\bmw\\b");
    private static final Pattern OTHER_QUANTITY = pattern("плотност|теплот|воббе|температур|\\bточк|давлен"
            + "|масса\\b|примес|запах|коэффициент|фактор|число|\\bдата|время|номер|№|\\bпроб[аы]|протокол|паспорт|\\bстр"
            + "|densit|gravity|heating|calorific|wobbe|temperature|\\bdew|pressure|\\bmol\\w* (mass|weight)"
            + "|factor|number|\\bdate|\\btime|sample|report|\\bpage|^id$|^no\\.?$|^rho");
    private static final Pattern OTHER_UNIT = pattern(
            "(\\b[мкmk]?[гg]|дж|кал|j|cal|btu) ?/ ?([нnс]?[мm] ?[3³]|[лl]\\b|scf|ft)|°|℃|массовая концентрация|mass concentration");
    private static final Pattern TOTAL = pattern("^(total|sum|итого?|всего|сумма|Σ|∑)\\b");
    private static final Pattern PERCENT = pattern("%|percent|pct");
    private static final Pattern PARTS_PER_MILLION = pattern("ppm|млн ?[-⁻−]");
    private static final Pattern NOT_FOUND = pattern("(<|≤|менее|меньше|ниже|less than|below).*|отс\\w*\\.?|нет|следы"
            + "|не обн\\w*\\.?|н/о|н\\. ?о\\.?|absent|none|nil|traces?|not detected|n\\.? ?d\\.?|bdl");

    private HeadingWords() {}

    static Pattern pattern(String expression) {
        return Pattern.compile(expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
    }

    /** A column of norms, uncertainties, peak areas and the like. */
    static boolean isBesideTheResult(String heading) {
        return BESIDE_THE_RESULT.matcher(heading.replace('_', ' ')).find();
    }

    /** Density, heating value, a date, a total and the like. */
    static boolean isOtherQuantity(String name) {
        return OTHER_QUANTITY.matcher(name.replace('_', ' ')).find() || isOtherUnit(name) || isTotal(name);
    }

    static boolean isOtherUnit(String text) {
        return OTHER_UNIT.matcher(text).find();
    }

    private static boolean isTotal(String name) {
        return TOTAL.matcher(name).find();
    }

    static boolean isPercent(String heading) {
        return PERCENT.matcher(heading).find();
    }

    static boolean isPartsPerMillion(String text) {
        return PARTS_PER_MILLION.matcher(text).find();
    }

    /** Below the limit of detection, or absent. */
    static boolean isNotFound(String cell) {
        return NOT_FOUND.matcher(cell).matches();
    }
}
