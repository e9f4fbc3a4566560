package org.gasattest.harness.internal.archive.gate;

import java.util.Optional;
import org.gasattest.reports.internal.record.Figures;

/** The overall figures of one property in a baseline, in percent. */
public record Summary(int n, double systematic, double standard, double combined, double maxAbs) {
    /** Empty with fewer than two points. */
    static Optional<Summary> of(Figures figures) {
        if (figures.systematic() == null
                || figures.standard() == null
                || figures.combined() == null
                || figures.maxAbs() == null) {
            return Optional.empty();
        }
        return Optional.of(new Summary(
                figures.n(),
                Snapshot.stored(figures.systematic()),
                Snapshot.stored(figures.standard()),
                Snapshot.stored(figures.combined()),
                Snapshot.stored(figures.maxAbs())));
    }

    /** Whether no figure is further from zero than the other's, by more than the slack. */
    boolean isNoWorseThan(Summary other, double slack) {
        return Math.abs(systematic) <= Math.abs(other.systematic) + slack
                && standard <= other.standard + slack
                && combined <= other.combined + slack
                && maxAbs <= other.maxAbs + slack;
    }

    boolean isCloseTo(Summary other, double slack) {
        return isNoWorseThan(other, slack) && other.isNoWorseThan(this, slack);
    }
}
