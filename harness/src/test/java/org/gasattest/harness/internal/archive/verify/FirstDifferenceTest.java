package org.gasattest.harness.internal.archive.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstDifferenceTest {
    private static final String PAGE = """
            <title>No. 7</title><style>p { color: black }</style>
            <p>Made by A &amp; B</p>
            <table><tr><td>K</td><td class="n"><b>0.31</b><small>limit 0.3</small></td><td>2×10<sup>-3</sup></td></tr></table>
            <p class="warning">Too few points</p>
            <svg><circle cy="5"/><text>p, MPa</text></svg>
            <p>%s middle %s</p>
            """.formatted("early ".repeat(40), "late ".repeat(40));

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            0.31 @ 0.21 @ reads 'K | 0.21 limit 0.3 | 2×10^-3', and should read 'K | 0.31 limit 0.3 | 2×10^-3'
            <sup>-3</sup> @ -3 @ reads 'K | 0.31 limit 0.3 | 2×10-3'
            &amp; B @ &amp; C @ reads 'Made by A & C', and should read 'Made by A & B'
            <p class="warning">Too few points</p> @ `` @ lacks this text: 'Too few points'
            <svg> @ <p>Approved</p><svg> @ should not be there: 'Approved'
            p, MPa @ p, bar @ reads 'p, bar'
            No. 7 @ No. 8 @ reads 'No. 8'
            middle @ centre @ reads '... early early early early early early centre late
            class="warning" @ hidden @ only the markup differs, first in line 4
            cy="5" @ cy="1" @ only the markup differs, first in line 5
            black @ white @ only the markup differs, first in line 1
            """)
    void aChangedPageIsToldByItsText(String right, String changed, String told) {
        String said = FirstDifference.inPage(PAGE.replace(right, changed).getBytes(UTF_8), PAGE.getBytes(UTF_8))
                .map(Messages.of(Language.EN)::say)
                .orElseThrow();

        assertThat(said).contains(told).doesNotContain("<", "class=");
    }
}
