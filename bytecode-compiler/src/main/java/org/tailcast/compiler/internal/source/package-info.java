/** What every front end shares: source text on its way in, scopes, and diagnostics. */
@NullMarked
package org.tailcast.compiler.internal.source;

import org.jspecify.annotations.NullMarked;
