package org.gasattest.harness.internal.subject.exchange;

import java.util.List;
import java.util.Optional;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;

/** What a request asks of a device that takes its state from sensors. */
public interface AsRead {
    /** The device is given the requested states. */
    AsRead NONE = new AsRead() {
        @Override
        public List<String> keys() {
            return List.of();
        }

        @Override
        public Optional<Message> objectionTo(int row, double pressure, double temperature) {
            return Optional.empty();
        }

        @Override
        public int[] rowsOfPoints(Property property) {
            return new int[0];
        }
    };

    /** {@code p}, {@code T}, both or neither. */
    List<String> keys();

    /** Why a row cannot be judged at this state, in MPa and K; empty if it can. */
    Optional<Message> objectionTo(int row, double pressure, double temperature);

    /** The row of each of a property's points, in their order; -1 for a point that is not asked. */
    int[] rowsOfPoints(Property property);
}
