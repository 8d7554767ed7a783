/** {@code tdos-eager}: casts without labels that compose by the meet of their types. */
@NullMarked
package org.tailcast.vm.internal.casts.meet;

import org.jspecify.annotations.NullMarked;
