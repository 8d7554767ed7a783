/**
 * Step 2: loads the files of a program, and finds what each name of a value or a type stands for.
 *
 * <p>It may use {@code frontend}, {@code lang.tc.syntax} and {@code lang.tc.typed}, and the module
 * {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.lang.tc.resolve;

import org.jspecify.annotations.NullMarked;
