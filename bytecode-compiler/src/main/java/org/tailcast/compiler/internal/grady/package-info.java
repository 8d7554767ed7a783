/**
 * The front end of Core and Surface Grady: parse, insert casts, check as Core, lower.
 *
 * <p>It may use {@code core}, {@code phrase} and {@code source}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.grady;

import org.jspecify.annotations.NullMarked;
