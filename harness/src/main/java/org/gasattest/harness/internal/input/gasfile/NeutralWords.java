package org.gasattest.harness.internal.input.gasfile;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;

/**
 * The words that say nothing of a basis. Mole fractions are the default only under these: any other word may mean
 * "by mass" in a language that is not known here.
 */
final class NeutralWords {
    private static final Pattern WORD = Pattern.compile("\\p{L}++");
    private static final Pattern NEUTRAL = HeadingWords.pattern("[xyzcnхс]i?|i|of|the|in|as|by|per|no|nr|pct|ppm"
            + "|values?|val|amounts?|results?|frac(tions?)?|percent(age)?s?|contents?|conc(entrations?)?|shares?|parts?"
            + "|comp(onent|ound|osition)?s?|constituents?|substances?|species|names?|formula|gas|natural|analysis"
            + "|report(ed)?|units?|actual|measured|raw|(un)?norm(ali[sz]ed)?|mean|average|avg|monthly|daily|dry|data"
            + "|quantity|parameter|total|feed|test|final|calculated|reading|typical|certified"
            + "|в|по|за|на|у|п|ед|изм|од|ср|знач\\w*|результат\\w*|дол[яиейь]+|содерж\\w*|конц\\w*|процент\\w*|факт\\w*"
            + "|показ\\w*|средн\\w*|состав\\w*|компонент\\w*|веществ\\w*|наимен\\w*|назв\\w*|формул\\w*|газ[ауеі]?"
            + "|установл\\w*|аттестов\\w*|действит\\w*|месяц|сутки|период|отч[её]тн\\w*|итогов\\w*"
            + "|природн\\w*|анализ\\w*|испытан\\w*|измерен\\w*|(не)?норм\\w*|количеств\\w*|величин\\w*|единиц\\w*"
            + "|параметр\\w*|определ\\w*|получен\\w*|расч[её]т\\w*|исходн\\w*|сух\\w*|протокол|паспорт|качества|данные"
            + "|частк\\w*|вміст|склад\\w*|середн\\w*|наймен\\w*|речовин\\w*|аналіз\\w*|вимір\\w*|випробув\\w*|відсот\\w*"
            + "|(mess|ist|mittel|roh)?werte?|anteile?|gehalt|ergebnis(se)?|konzentration|prozent|komponenten?|stoff"
            + "|bestandteile?|zusammensetzung|(gas)?analyse|erdgas|(un)?normiert|roh|gemessen|formel|einheit");

    /** What follows one of these is a name. */
    private static final Pattern LABEL = HeadingWords.pattern("\\b(sample|well|run|stream|station|mix(ture)?|point|line"
            + "|case|blend|cylinder|probe|messstelle|проб[аы]|образец|зразок|скв(ажина)?|свердловина|смесь|суміш|поток"
            + "|точка|нитка|баллон|грс|гис|кс|укпг)(\\b|\\d)|^(gas|газ) ?\\w{1,2}$"
            + "|\\b(jan|feb|mar|apr|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|tember|ober|ember)?\\b|\\bmay\\b"
            + "|\\b(январ|феврал|март|апрел|ма[йя]\\b|июн|июл|август|сентябр|октябр|ноябр|декабр)");

    private NeutralWords() {}

    static boolean areAllOf(String text) {
        return WORD.matcher(HeadingWords.spaced(text))
                .results()
                .map(MatchResult::group)
                .allMatch(word -> NEUTRAL.matcher(word).matches());
    }

    /** As "Well 12" or "January". */
    static boolean namesASample(String heading) {
        return LABEL.matcher(HeadingWords.spaced(heading)).find();
    }

    /** Names the text that is likeliest to state a basis in unknown words, if there is any such text. */
    static Optional<Note> doubtAbout(List<String> texts) {
        List<String> unknown = texts.stream()
                .filter(text -> !areAllOf(text) && !ComponentNames.isKnown(text))
                .toList();
        return unknown.stream()
                .filter(HeadingWords::isPercent)
                .findFirst()
                .or(() -> unknown.stream().findFirst())
                .map(text -> Notes.of("gas.basis_assumed", CellText.shortened(text)));
    }

    static Message whyRefused(String heading) {
        String text = CellText.shortened(heading);
        return HeadingWords.isOtherUnit(heading)
                ? Message.of("gasfile.not_fractions", text)
                : Message.of(
                        "gasfile.unknown_words", text, Message.of("cure.basis_mole"), Message.of("cure.basis_volume"));
    }
}
