/**
 * The front end of the label-dependent calculus: parse, then check, insert casts and lower at once.
 *
 * <p>It may use {@code core}, {@code frontend}, {@code frontend.phrase} and {@code
 * frontend.service}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.ldgv;

import org.jspecify.annotations.NullMarked;
