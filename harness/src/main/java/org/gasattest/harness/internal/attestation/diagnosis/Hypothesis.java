package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.function.ToDoubleBiFunction;
import org.gasattest.reference.Note;

/**
 * A known fault of one property.
 *
 * @param note what to tell the reader if it explains the answers
 * @param prediction what a program with that fault would answer; NaN where that cannot be told
 */
record Hypothesis(Note note, ToDoubleBiFunction<Model, Sample> prediction) {}
