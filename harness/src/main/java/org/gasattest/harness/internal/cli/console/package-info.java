/** Internal: the standard streams, exit statuses and text tables that commands share. */
@NullMarked
package org.gasattest.harness.internal.cli.console;

import org.jspecify.annotations.NullMarked;
