/** Casts to set-theoretic types: interned chains of types, each with its label and polarity. */
@NullMarked
package org.tailcast.vm.internal.casts.chain;

import org.jspecify.annotations.NullMarked;
