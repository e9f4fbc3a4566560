/** The wing that stores, checks and compares results. */
package org.gasattest.harness.internal.archive;
