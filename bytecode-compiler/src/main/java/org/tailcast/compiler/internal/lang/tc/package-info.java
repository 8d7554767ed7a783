/**
 * The Tailcast language: a small ML with gradual set-theoretic types, checked and lowered in one
 * pass.
 *
 * <p>It may use {@code core}, {@code frontend}, {@code frontend.lattice}, {@code frontend.phrase},
 * {@code frontend.service}, {@code lang.tc.check}, {@code lang.tc.flow}, {@code lang.tc.lower},
 * {@code lang.tc.resolve}, {@code lang.tc.syntax}, {@code lang.tc.typed} and {@code optimise}, and
 * the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.tc;

import org.jspecify.annotations.NullMarked;
