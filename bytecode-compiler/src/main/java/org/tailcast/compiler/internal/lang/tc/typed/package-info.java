/**
 * The typed tree: every expression with its type and its place, and every name with its definition.
 *
 * <p>It may use the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.tc.typed;

import org.jspecify.annotations.NullMarked;
