/**
 * Reads set-theoretic types. The tokens are those of the Tailcast language, whose parser shares
 * them.
 */
@NullMarked
package org.tailcast.vm.internal.notation;

import org.jspecify.annotations.NullMarked;
