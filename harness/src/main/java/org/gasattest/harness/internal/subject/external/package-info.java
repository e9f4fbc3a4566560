/** The tables of request and response, and the subjects that answer over them. */
@NullMarked
package org.gasattest.harness.internal.subject.external;

import org.jspecify.annotations.NullMarked;
