/** Internal: numbers as text, the same on every JDK and in every locale. */
@NullMarked
package org.gasattest.reference.internal.text;

import org.jspecify.annotations.NullMarked;
