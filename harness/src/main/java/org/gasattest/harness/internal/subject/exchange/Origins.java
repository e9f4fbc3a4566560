package org.gasattest.harness.internal.subject.exchange;

import java.util.Optional;
import org.gasattest.reference.internal.text.Message;

/** Where a subject's answers came from. A stored run does not know, so nothing that {@code verify} repeats may need it. */
@FunctionalInterface
public interface Origins {
    Origins UNKNOWN = row -> Optional.empty();

    /** Of a row of the request, as "row 20, id g2c0bfaed0968-19 (p = 5200 kPa, T = -3 °C)". */
    Optional<Message> of(int row);
}
