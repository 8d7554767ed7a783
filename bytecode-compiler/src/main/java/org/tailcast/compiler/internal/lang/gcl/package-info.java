/**
 * The cast calculus of cast-machine. Nothing in it is type-checked, so it is parsed straight to the
 * core.
 *
 * <p>It may use {@code core}, {@code frontend}, {@code frontend.phrase} and {@code
 * frontend.service}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.gcl;

import org.jspecify.annotations.NullMarked;
