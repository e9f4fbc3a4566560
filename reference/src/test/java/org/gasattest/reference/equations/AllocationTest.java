package org.gasattest.reference.equations;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Gases;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AllocationTest {
    /** GERG-2008 calls {@code StrictMath.pow} once a state, and in JDK 17 that allocates 96 bytes. */
    static List<Method> methods() {
        return List.of(ReferenceMethods.gost1996(), ReferenceMethods.aga8Detail());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aDensityAllocatesNothing(Method method) {
        PreparedMethod gas = method.prepare(Gas.of(Gases.APPENDIX_B));
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int calls = 10_000;
        long allocated = 0;
        // The first round loads classes and makes this thread's scratch space.
        for (int round = 0; round < 2; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 1; i <= calls; i++) {
                gas.value(Property.DENSITY, 0.1 + 11.0 * i / calls, 250 + i % 90);
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).as("less than a byte a call").isLessThan(calls);
    }
}
