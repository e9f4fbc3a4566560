/** Files that are read and written whole. */
@NullMarked
package org.gasattest.harness.internal.input.file;

import org.jspecify.annotations.NullMarked;
