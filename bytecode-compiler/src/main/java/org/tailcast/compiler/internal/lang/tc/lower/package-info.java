/**
 * Steps 4 and 5: decides which uses of the typed tree are casts, and lowers it to the core.
 *
 * <p>It may use {@code core}, {@code lang.tc.flow}, {@code lang.tc.resolve} and {@code
 * lang.tc.typed}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.tc.lower;

import org.jspecify.annotations.NullMarked;
