/**
 * Where a program writes its types, as a front end tells the maker of its less precise variants.
 *
 * <p>It may use the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.frontend.lattice;

import org.jspecify.annotations.NullMarked;
