/** Internal: numbers and words as stored files and documents show them. */
@NullMarked
package org.gasattest.reports.internal.text;

import org.jspecify.annotations.NullMarked;
