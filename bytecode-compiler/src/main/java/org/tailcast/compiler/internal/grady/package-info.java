/** The front end of Core and Surface Grady: parse, insert casts, check as Core, lower. */
@NullMarked
package org.tailcast.compiler.internal.grady;

import org.jspecify.annotations.NullMarked;
