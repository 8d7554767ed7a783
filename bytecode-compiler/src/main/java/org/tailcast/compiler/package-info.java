/** The API for compiling source from Java: {@link org.tailcast.compiler.SourceCompiler}. */
@NullMarked
package org.tailcast.compiler;

import org.jspecify.annotations.NullMarked;
