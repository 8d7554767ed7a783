/**
 * The Grift language: text to data, data to terms, and terms, checked, to the core.
 *
 * <p>It may use {@code core}, {@code lattice}, {@code phrase}, {@code reduce} and {@code source},
 * and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.grift;

import org.jspecify.annotations.NullMarked;
