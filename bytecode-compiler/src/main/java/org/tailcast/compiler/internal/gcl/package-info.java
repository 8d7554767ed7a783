/**
 * The cast calculus of cast-machine. Nothing in it is type-checked, so it is parsed straight to the
 * core.
 *
 * <p>It may use {@code core}, {@code phrase} and {@code source}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.gcl;

import org.jspecify.annotations.NullMarked;
