/** The wing that goes from a plan to a record. */
package org.gasattest.harness.internal.attestation;
