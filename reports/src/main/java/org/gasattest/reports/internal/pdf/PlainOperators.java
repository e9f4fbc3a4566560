package org.gasattest.reports.internal.pdf;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSString;

/**
 * The operators whose effect a comparison follows, each with exactly the operands that ISO 32000 gives it. PDFBox
 * passes over much that is malformed, and a viewer may paint it.
 */
final class PlainOperators {
    /** A letter for each operand: n a number, / a name, s a string, a an array, d a dictionary. */
    private static final Map<String, String> OPERATORS_BY_OPERANDS = Map.ofEntries(
            Map.entry("", "q Q h S s f F f* B B* b b* n W W* BT ET T* EMC"),
            Map.entry("n", "w J j M i g G Tc Tw Tz TL Ts Tr sc SC"),
            Map.entry("nn", "m l Td TD"),
            Map.entry("nnn", "rg RG sc SC scn SCN"),
            Map.entry("nnnn", "re v y k K"),
            Map.entry("nnnnnn", "cm c Tm"),
            Map.entry("/", "gs Do cs CS ri BMC"),
            Map.entry("/n", "Tf"),
            Map.entry("/d", "BDC"),
            Map.entry("an", "d"),
            Map.entry("s", "Tj"),
            Map.entry("a", "TJ"));

    private static final Set<String> KNOWN = OPERATORS_BY_OPERANDS.entrySet().stream()
            .flatMap(each -> Stream.of(each.getValue().split(" ")).map(name -> name + " " + each.getKey()))
            .collect(Collectors.toUnmodifiableSet());

    /** The modes above this one make letters, even blank ones, clip all that follows. */
    private static final int LAST_PAINTING_MODE = 3;

    private boolean inText;

    /** To be asked of every operator, in order. */
    boolean admits(String operator, List<COSBase> operands) {
        String kinds = operands.stream().map(PlainOperators::kindOf).collect(Collectors.joining());
        if (!KNOWN.contains(operator + " " + kinds)) {
            return false;
        }
        boolean wasInText = inText;
        inText = operator.equals("BT") || (inText && !operator.equals("ET"));
        return switch (operator) {
            case "BT", "Do" -> !wasInText;
            case "ET", "Tj", "TJ", "Td", "TD", "Tm", "T*" -> wasInText;
            case "Tr" ->
                operands.get(0) instanceof COSInteger mode
                        && mode.longValue() >= 0
                        && mode.longValue() <= LAST_PAINTING_MODE;
            // Marked content can switch what follows off, or give it another text to be copied.
            case "BDC" ->
                !COSName.OC.equals(operands.get(0))
                        && !((COSDictionary) operands.get(1)).containsKey(COSName.ACTUAL_TEXT);
            default -> true;
        };
    }

    private static String kindOf(COSBase operand) {
        if (operand instanceof COSNumber) {
            return "n";
        }
        if (operand instanceof COSName) {
            return "/";
        }
        if (operand instanceof COSString) {
            return "s";
        }
        if (operand instanceof COSArray) {
            return "a";
        }
        return operand instanceof COSDictionary ? "d" : "?";
    }
}
