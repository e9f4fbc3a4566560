/** YAML files, read as the text that was typed. */
@NullMarked
package org.gasattest.harness.internal.input.yaml;

import org.jspecify.annotations.NullMarked;
