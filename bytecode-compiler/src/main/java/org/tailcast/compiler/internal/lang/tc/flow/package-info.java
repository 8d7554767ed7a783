/**
 * Finds the values that can reach each cast of a whole program, and so the casts that never fail.
 *
 * <p>It may use {@code lang.tc.typed}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.tc.flow;

import org.jspecify.annotations.NullMarked;
