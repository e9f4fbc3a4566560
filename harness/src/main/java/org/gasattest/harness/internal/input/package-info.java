/** The wing that reads what people save and type. */
package org.gasattest.harness.internal.input;
