/**
 * Writes functions and loops as classes, which HotSpot compiles on to machine code.
 *
 * <p>It may use {@code ir}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.jit.internal.codegen;

import org.jspecify.annotations.NullMarked;
