/** The wing that makes single calculations. */
package org.gasattest.harness.internal.calculator;
