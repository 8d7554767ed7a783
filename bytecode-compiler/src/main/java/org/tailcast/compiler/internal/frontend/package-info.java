/**
 * What every front end shares: source text on its way in, scopes, and diagnostics.
 *
 * <p>It may use {@code optimise}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.frontend;

import org.jspecify.annotations.NullMarked;
