/** Runs modules one after another on the same values, as a REPL needs. */
@NullMarked
package org.tailcast.vm.internal.workspace;

import org.jspecify.annotations.NullMarked;
