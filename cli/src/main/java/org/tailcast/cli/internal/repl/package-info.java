/** The read-eval-print loop. Only this package uses JLine, and only on a terminal. */
@NullMarked
package org.tailcast.cli.internal.repl;

import org.jspecify.annotations.NullMarked;
