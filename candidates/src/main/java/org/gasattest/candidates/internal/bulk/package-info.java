/** What the methods share that know a gas only by standard density, nitrogen and carbon dioxide. */
@NullMarked
package org.gasattest.candidates.internal.bulk;

import org.jspecify.annotations.NullMarked;
