package org.gasattest.harness.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Reading code under fuzzing. Bad input may be refused; any other exception, or a broken assertion, is a find. */
interface Target {
    /** Sound inputs, for the fuzzer to change. */
    List<byte[]> seeds() throws IOException;

    void read(byte[] input) throws IOException;

    static List<byte[]> texts(String... texts) {
        return Arrays.stream(texts).map(text -> text.getBytes(UTF_8)).toList();
    }
}
