/**
 * Step 1: text to a syntax tree. After an error the parser leaves a node that says so, and goes on.
 *
 * <p>It may use {@code frontend}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.tc.syntax;

import org.jspecify.annotations.NullMarked;
