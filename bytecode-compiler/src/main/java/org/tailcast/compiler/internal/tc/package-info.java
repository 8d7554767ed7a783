/**
 * The Tailcast language: a small ML with gradual set-theoretic types, checked and lowered in one
 * pass.
 *
 * <p>It may use {@code core}, {@code lattice}, {@code phrase} and {@code source}, and the module
 * {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.tc;

import org.jspecify.annotations.NullMarked;
