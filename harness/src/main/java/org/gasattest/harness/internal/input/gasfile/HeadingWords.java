package org.gasattest.harness.internal.input.gasfile;

import java.util.regex.Pattern;

/** The words by which reports mark what is not an amount of a component. */
final class HeadingWords {
    static final String MOLAR_MASS =
            "(молярн|молекулярн|мол)\\w*\\.? (мас[са]|вес|ваг)\\w*|\\bmol\\w*\\.? ?(mass|weight|wt|gewicht)\\w*";

    private static final Pattern WORD_GAP = Pattern.compile("_|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern NEVER_A_RESULT = pattern("неопредел|погрешн|\\bнорм(а|ы|атив\\w*|\\.? значение)\\b"
            + "|требован|допуск|\\bпредел|площад|высот|\\bско\\b|\\bмин(\\b|им)|\\bмакс|невизнач|похибк|вимог|\\bмін(\\b|ім)"
            + "|±|uncertain|error|limit|\\bspec|\\bliq|\\blv\\b|^u\\b|\\barea|height|\\bmin(\\b|im)|\\bmax|deviation"
            + "|\\br?sd\\b|\\bmw\\b|unsicherheit|grenzwert|fläche|abweichung|" + MOLAR_MASS);

    /** These may as well be part of a result's heading: "Sample No. 2", "mol % by GOST 31371". */
    private static final Pattern SELDOM_A_RESULT = pattern("единиц|\\bед\\.? ?изм|метод|\\bгост\\b|№|\\bп/п|номер|время"
            + "|одиниц|\\bдсту\\b|\\bunits?\\b|\\bnorm\\b(?!\\.? ?(mol|vol|conc|amount))|method|^(no|nr)\\.?$|^#$|time\\b"
            + "|\\brt\\b|einheit|zeit\\b");

    private static final Pattern OTHER_QUANTITY = pattern("плотност|теплот|воббе|температур|\\bточк|давлен"
            + "|масса\\b|примес|запах|коэффициент|фактор|число|\\bдата|время|номер|№|\\bпроб[аы]|протокол|паспорт|\\bстр"
            + "|густин|тиск|маса\\b|домішк|коефіцієнт|\\bгост\\b"
            + "|densit|gravity|heating|calorific|wobbe|temperatur|\\bdew|pressure|\\bmol\\w* (mass|weight)|\\bbtu\\b"
            + "|factor|number|\\bdate|\\btime|sample|report|\\bpage|^id$|^no\\.?$|^rho|alarm|status"
            + "|dichte|brennwert|heizwert|taupunkt|druck|molmasse|molare masse|zahl\\b|faktor|datum|\\bprobe|\\bseite");
    private static final Pattern OTHER_UNIT = pattern(
            "(\\b(мк|[мкmkµμu])?[гg]|дж|кал|j|cal|btu|wh|вт.?(ч|год)) ?/ ?([нnсs]?[мm] ?[3³]|[лl]\\b|scf|ft|[кk]?(mol|моль))|°|℃"
                    + "|\\b[мm][гg] ?/ ?[кk][гg]|\\bppm ?\\(?w|\\bppb|млрд|‰|\\b(gr|lbs?) ?/"
                    + "|масс?ов\\w+ концентрац|mass concentration|massenkonzentration");
    private static final Pattern TOTAL =
            pattern("^(total|sum|итого?|всего|сумма|Σ|∑|разом|[ву]сього|сума|summe|gesamt)\\b");
    private static final Pattern RAW = pattern(
            "\\b(не|un|non|not|nicht)[- ]?(норм[иоа]|norm)|\\bдо норм|\\b(before|vor) norm|\\braw|\\broh|измерен|виміря|measured|gemessen|исходн");
    private static final Pattern NORMALISED = pattern("норм(ир|ов|ал[иі]з|\\.)|\\bnorm(\\b|ali[sz]|ier)");
    private static final Pattern PERCENT = pattern("%|percent|pct");
    private static final Pattern PARTS_PER_MILLION = pattern("ppm|млн ?[-⁻−]");
    private static final Pattern NOT_FOUND =
            pattern("(<|≤|менее|меньше|ниже|менше|нижче|less than|below|unter|kleiner).*"
                    + "|отс\\w*\\.?|нет|следы|не обн\\w*\\.?|н/о|н\\. ?о\\.?|відс\\w*\\.?|немає|сліди|не виявл\\w*\\.?"
                    + "|absent|none|nil|traces?|not detected|n\\.? ?d\\.?|bdl|n\\. ?n\\.?|nicht nach\\w*|spuren");

    private HeadingWords() {}

    static Pattern pattern(String expression) {
        return Pattern.compile(expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
    }

    /** With a space between the words of MoleFraction and mole_fraction. */
    static String spaced(String text) {
        return WORD_GAP.matcher(text).replaceAll(" ");
    }

    /** A column of norms, uncertainties, peak areas, molar masses and the like. */
    static boolean isNeverAResult(String heading) {
        return NEVER_A_RESULT.matcher(spaced(heading)).find();
    }

    /** A column of row numbers, methods or times, unless its numbers are plainly a gas. */
    static boolean isSeldomAResult(String heading) {
        return SELDOM_A_RESULT.matcher(spaced(heading)).find();
    }

    static boolean isRaw(String heading) {
        return RAW.matcher(spaced(heading)).find();
    }

    static boolean isNormalised(String heading) {
        return NORMALISED.matcher(spaced(heading)).find() && !isRaw(heading);
    }

    /** Density, heating value, a date, a total and the like. */
    static boolean isOtherQuantity(String name) {
        return OTHER_QUANTITY.matcher(name.replace('_', ' ')).find() || isOtherUnit(name) || isTotal(name);
    }

    static boolean isOtherUnit(String text) {
        return OTHER_UNIT.matcher(text).find();
    }

    static boolean isTotal(String name) {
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
