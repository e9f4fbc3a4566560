package org.gasattest.harness.internal.input.gasfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;

/** A gas that is typed in a flag or a plan, in mole fractions or mole percent. */
final class InlineGas {
    /** A comma before a digit is a decimal mark, unless the digit begins a name such as 2-methylpropane. */
    private static final Pattern ENTRY = Pattern.compile(
            "\\s*+([^=;]++)=\\s*+([^,;=\\s]*+(?:,\\d++(?:[eE][-+]?\\d++)?%?(?![-\\p{L}]|,2-))?)\\s*+[,;]?\\s*+");

    private InlineGas() {}

    static NamedGas parse(String text, boolean normalize) {
        List<Map.Entry<String, String>> amounts = new ArrayList<>();
        Matcher entry = ENTRY.matcher(text);
        for (int at = 0; at < text.length(); at = entry.end()) {
            if (!entry.region(at, text.length()).lookingAt()) {
                throw new BadInputException("--gas: cannot read " + CellText.quoted(text.substring(at))
                        + ". Write it as methane=95,ethane=3,nitrogen=2.");
            }
            amounts.add(Map.entry(entry.group(1).strip(), entry.group(2)));
        }
        return of("gas", "--gas", amounts, normalize);
    }

    static NamedGas of(String name, String place, List<Map.Entry<String, String>> amounts, boolean normalize) {
        Analysis analysis = new Analysis();
        try {
            for (Map.Entry<String, String> amount : amounts) {
                String typed = amount.getKey();
                ComponentNames.Meaning meaning = ComponentNames.find(typed)
                        .filter(found -> Basis.in(typed).or(Basis.MOLE) == Basis.MOLE)
                        .orElseThrow(() -> new BadInputException(ComponentNames.unknown(typed)));
                if (amount.getValue().isBlank()) {
                    throw new BadInputException(CellText.quoted(typed) + " has no amount");
                }
                analysis.add(typed, meaning, amount.getValue().strip(), HeadingWords.isPartsPerMillion(typed));
            }
        } catch (BadInputException refused) {
            throw new BadInputException(place + ": " + refused.getMessage());
        }
        return analysis.finish(name, place, Basis.MOLE, normalize);
    }
}
