package org.gasattest.harness.internal.input.gasfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.reference.internal.text.Message;

/** A gas that is typed in a flag or a plan, in fractions or percent: of moles, unless the user says otherwise. */
final class InlineGas {
    /** A comma before a digit is a decimal mark, unless the digit begins a name such as 2-methylpropane. */
    private static final Pattern ENTRY = Pattern.compile(
            "\\s*+([^=;]++)=\\s*+([^,;=\\s]*+(?:,\\d++(?:[eE][-+]?\\d++)?%?(?![-_\\p{L}]|,[23]-))?)\\s*+[,;]?\\s*+");

    private InlineGas() {}

    /** Whether pasted text is a list with equals signs, and not a table. */
    static boolean isList(String text) {
        int sign = text.indexOf('=');
        return sign > 0
                && text.lines().filter(line -> !line.isBlank()).allMatch(line -> line.contains("="))
                && text.substring(0, sign).chars().noneMatch(each -> each == ';' || each == '\t');
    }

    static NamedGas parse(String text, GasReading reading) {
        List<Map.Entry<String, String>> amounts = new ArrayList<>();
        Matcher entry = ENTRY.matcher(text);
        for (int at = 0; at < text.length(); at = entry.end()) {
            if (!entry.region(at, text.length()).lookingAt()) {
                throw BadInputException.of("gasfile.unreadable_list", CellText.shortened(text.substring(at)));
            }
            amounts.add(Map.entry(entry.group(1).strip(), entry.group(2)));
        }
        return of("gas", Message.just("--gas"), amounts, reading);
    }

    static NamedGas of(String name, Message place, List<Map.Entry<String, String>> amounts, GasReading reading) {
        Basis basis = reading.basis().or(Basis.MOLE);
        if (!reading.column().isEmpty()) {
            throw BadInputException.of("gasfile.column_of_a_list", place, Message.of("cure.gas_column"));
        }
        Analysis analysis = new Analysis();
        try {
            for (Map.Entry<String, String> amount : amounts) {
                String typed = amount.getKey();
                if (!ComponentNames.isKnown(typed)
                        && Analysis.isNone(amount.getValue().strip())) {
                    analysis.addUnknownAtZero(typed);
                    continue;
                }
                ComponentNames.Meaning meaning = ComponentNames.find(typed)
                        .filter(found -> Basis.in(typed).or(basis) == basis)
                        .orElseThrow(() -> new BadInputException(ComponentNames.unknown(typed)));
                if (amount.getValue().isBlank()) {
                    throw BadInputException.of("gasfile.no_amount", CellText.shortened(typed));
                }
                analysis.add(typed, meaning, amount.getValue().strip(), HeadingWords.isPartsPerMillion(typed));
            }
        } catch (BadInputException refused) {
            throw refused.at(place);
        }
        return analysis.finish(name, place, basis, reading);
    }
}
