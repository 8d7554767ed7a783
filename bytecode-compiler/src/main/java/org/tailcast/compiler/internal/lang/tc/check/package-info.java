/**
 * Step 3: checks resolved syntax, and builds the typed tree.
 *
 * <p>It may use nothing.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.tc.check;

import org.jspecify.annotations.NullMarked;
