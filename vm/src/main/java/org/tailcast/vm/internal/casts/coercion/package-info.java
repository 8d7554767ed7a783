/** Lazy-D casts as interned, ranked coercions in normal form. docs/casts.md gives the rules. */
@NullMarked
package org.tailcast.vm.internal.casts.coercion;

import org.jspecify.annotations.NullMarked;
