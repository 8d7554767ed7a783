/** Source text on its way in, and diagnostics on their way out, for every language. */
@NullMarked
package org.tailcast.compiler.internal.source;

import org.jspecify.annotations.NullMarked;
