package org.gasattest.harness.internal.attestation.verdict;

import java.util.Set;
import org.gasattest.reports.internal.record.Plan;

/** How answers are judged. A stored result is judged again by the rules of its own format. */
enum Rules {
    /** Format 1. */
    FIRST(Set.of()),
    /** Format 2. */
    SECOND(Set.of(Rule.CONFORMITY_WITHOUT_REFERENCE_ERROR, Rule.SECTION_6_TO_THE_LETTER, Rule.FAULT_EXCUSES_SURVEY)),
    /** Format 3. */
    THIRD(SECOND.rules);

    /** What a later format judges otherwise than the first. */
    enum Rule {
        /** Software is compared with the very method that it computes, so that method's own error plays no part. */
        CONFORMITY_WITHOUT_REFERENCE_ERROR,
        /** Section 6 takes no more than six mixtures, and states that nearly coincide count once. */
        SECTION_6_TO_THE_LETTER,
        /** States that a survey lost to a timeout or a crash break no limit. They leave the result incomplete. */
        FAULT_EXCUSES_SURVEY
    }

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Rule> rules;

    Rules(Set<Rule> rules) {
        this.rules = rules;
    }

    static Rules of(Plan plan) {
        return values()[plan.format() - 1];
    }

    boolean has(Rule rule) {
        return rules.contains(rule);
    }
}
