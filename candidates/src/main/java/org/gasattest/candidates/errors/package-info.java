/** The error of a result that was calculated from measured inputs. Every error is relative, in percent. */
@NullMarked
package org.gasattest.candidates.errors;

import org.jspecify.annotations.NullMarked;
