/** The one reader of users' tables and text files, however Excel or a person saved them. */
@NullMarked
package org.gasattest.harness.internal.input.table;

import org.jspecify.annotations.NullMarked;
