package org.gasattest.harness.internal.calculator.volume;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A heading of a log, without the number of its pipeline: the 1 of Vр1, P1 or "t, line 1".
 *
 * @param channel empty if it has none
 */
record Heading(String words, String channel) {
    private static final Pattern CHANNEL =
            Pattern.compile("(?iu)(?<!\\p{L})(?:line|run|stream|channel|ch|pipe|нитка|труба"
                    + "|трубопровод|трубопровід|тр|канал|линия|Schiene|Kanal)[ ._№#]{0,3}(\\d)(?!\\d)"
                    + "|(?<=^[Δ∆d]?[VPTРТ]\\p{L}{0,4})_?([1-9])(?![\\d\\p{L}])");

    /** Pm and Tm are at the meter, as Pb and Tb are at base conditions. */
    private static final Pattern AT_THE_METER = Pattern.compile("(?iu)(?<=^[PTРТ])[mfг](?!\\p{L})(?=.)");

    private static final int LONGEST = 200;

    static Heading of(String typed) {
        Matcher channel = CHANNEL.matcher(typed);
        boolean numbered = typed.length() < LONGEST && channel.find() && !typed.matches("(?iu)V[mм]3");
        String number = !numbered ? "" : channel.group(1) == null ? channel.group(2) : channel.group(1);
        return new Heading(
                AT_THE_METER
                        .matcher(numbered ? channel.replaceFirst("") : typed)
                        .replaceFirst(""),
                number);
    }

    boolean fits(String otherChannel) {
        return channel.isEmpty() || otherChannel.isEmpty() || channel.equals(otherChannel);
    }
}
