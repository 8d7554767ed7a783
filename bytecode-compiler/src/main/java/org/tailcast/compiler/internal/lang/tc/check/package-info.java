/**
 * Step 3: checks resolved syntax, and builds the typed tree.
 *
 * <p>It may use {@code lang.tc.resolve}, {@code lang.tc.syntax} and {@code lang.tc.typed}, and the
 * module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.tc.check;

import org.jspecify.annotations.NullMarked;
