/**
 * The Grift language: text to data, data to terms, and terms, checked, to the core.
 *
 * <p>It may use {@code core}, {@code frontend}, {@code frontend.lattice}, {@code frontend.phrase},
 * {@code frontend.service} and {@code lang.grift.reduce}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.grift;

import org.jspecify.annotations.NullMarked;
