/** What a front end offers to a REPL: a top level that takes one entry at a time. */
@NullMarked
package org.tailcast.compiler.internal.phrase;

import org.jspecify.annotations.NullMarked;
