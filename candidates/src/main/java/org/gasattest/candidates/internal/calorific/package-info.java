/** ISO 6976 as a method, so that software which calculates heating values can be tested. */
@NullMarked
package org.gasattest.candidates.internal.calorific;

import org.jspecify.annotations.NullMarked;
