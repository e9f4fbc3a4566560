/** Internal: what every screen needs: the guard, the words, the templates, uploads and long work. */
@NullMarked
package org.gasattest.harness.internal.web.http;

import org.jspecify.annotations.NullMarked;
