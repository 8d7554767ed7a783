/**
 * The front end of Core and Surface Grady: parse, insert casts, check as Core, lower.
 *
 * <p>It may use {@code core}, {@code frontend}, {@code frontend.phrase} and {@code
 * frontend.service}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.grady;

import org.jspecify.annotations.NullMarked;
