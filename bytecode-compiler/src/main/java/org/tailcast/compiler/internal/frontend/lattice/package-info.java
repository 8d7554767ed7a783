/**
 * The less precisely typed variants of a program, as source text. A front end says where the types
 * are written; nothing here knows a language.
 *
 * <p>It may use the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.frontend.lattice;

import org.jspecify.annotations.NullMarked;
