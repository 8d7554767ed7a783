/**
 * The type-directed operational semantics of Ye and Oliveira, as a stepper on source terms. It has
 * its own types, typing and casting, so that it is a second witness beside the machine.
 *
 * <p>It may use {@code frontend}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.grift.reduce;

import org.jspecify.annotations.NullMarked;
