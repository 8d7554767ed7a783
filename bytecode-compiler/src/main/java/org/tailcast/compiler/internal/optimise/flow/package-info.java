/**
 * Whole-program flow analysis of simply typed core, and the passes that use it to recover types.
 *
 * <p>It may use {@code core}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.optimise.flow;

import org.jspecify.annotations.NullMarked;
