package org.gasattest.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RefusalExceptionTest {
    @Test
    void isWordedOnceAndOnlyOnDemand() {
        AtomicInteger asked = new AtomicInteger();
        RefusalException refusal = RefusalException.outOfScopeBy(() -> "asked " + asked.incrementAndGet());
        assertThat(asked).hasValue(0);
        assertThat(refusal.getMessage()).isEqualTo("asked 1");
        assertThat(refusal.getMessage()).isEqualTo("asked 1");
    }

    @Test
    void keepsItsWordsWhenSerialised() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(RefusalException.noSolutionBy(() -> "no root"));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            RefusalException copy = (RefusalException) in.readObject();
            assertThat(copy.getMessage()).isEqualTo("no root");
            assertThat(copy.source().get()).isEqualTo("no root");
        }
    }
}
