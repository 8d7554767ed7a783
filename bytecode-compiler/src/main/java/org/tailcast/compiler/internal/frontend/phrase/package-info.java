/**
 * What a front end offers to a REPL: a top level that takes one entry at a time.
 *
 * <p>It may use {@code core} and {@code frontend}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.frontend.phrase;

import org.jspecify.annotations.NullMarked;
