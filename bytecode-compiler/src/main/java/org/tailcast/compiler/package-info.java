/**
 * The API for compiling source from Java: {@link org.tailcast.compiler.SourceCompiler}.
 *
 * <p>It may use {@code frontend}, {@code frontend.service} and {@code internal}, and the module
 * {@code vm}.
 */
@NullMarked
package org.tailcast.compiler;

import org.jspecify.annotations.NullMarked;
