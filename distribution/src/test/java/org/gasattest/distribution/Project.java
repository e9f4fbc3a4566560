package org.gasattest.distribution;

import java.nio.file.Path;

/** Where the build keeps what these tests look at. */
final class Project {
    static final Path ROOT = Path.of(System.getProperty("gasattest.root"));

    private Project() {}
}
