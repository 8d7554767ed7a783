/**
 * The one intermediate language. Every front end lowers to it, with its casts made explicit.
 *
 * <p>It may use the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.core;

import org.jspecify.annotations.NullMarked;
