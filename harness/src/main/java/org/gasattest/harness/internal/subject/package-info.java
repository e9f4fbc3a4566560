/** The wing that gets answers from a method, a program, a plug-in, a file or a device. */
package org.gasattest.harness.internal.subject;
