/**
 * What every front end shares: source text on its way in, scopes, and diagnostics.
 *
 * <p>It may use {@code passes}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.source;

import org.jspecify.annotations.NullMarked;
