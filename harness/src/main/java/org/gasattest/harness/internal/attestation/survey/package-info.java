/** Internal: the examination of a subject's whole scope, beside the few mixtures of section 6. */
@NullMarked
package org.gasattest.harness.internal.attestation.survey;

import org.jspecify.annotations.NullMarked;
