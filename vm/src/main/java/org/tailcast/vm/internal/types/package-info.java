/** Structural gradual types with equi-recursion, and their notation. */
@NullMarked
package org.tailcast.vm.internal.types;

import org.jspecify.annotations.NullMarked;
