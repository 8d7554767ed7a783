/**
 * Rewrites of the core, between the front ends and the emitter.
 *
 * <p>It may use {@code core}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.optimise;

import org.jspecify.annotations.NullMarked;
