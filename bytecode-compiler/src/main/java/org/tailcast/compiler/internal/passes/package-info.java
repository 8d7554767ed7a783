/** Rewrites of the core, between the front ends and the emitter. */
@NullMarked
package org.tailcast.compiler.internal.passes;

import org.jspecify.annotations.NullMarked;
