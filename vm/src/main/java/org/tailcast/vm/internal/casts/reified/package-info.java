/** Lazy UD casts between types that are values, which a program can pass, build and compute. */
@NullMarked
package org.tailcast.vm.internal.casts.reified;

import org.jspecify.annotations.NullMarked;
