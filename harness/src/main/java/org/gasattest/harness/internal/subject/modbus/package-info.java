/** A flow computer as a subject, over Modbus TCP or RTU. */
@NullMarked
package org.gasattest.harness.internal.subject.modbus;

import org.jspecify.annotations.NullMarked;
