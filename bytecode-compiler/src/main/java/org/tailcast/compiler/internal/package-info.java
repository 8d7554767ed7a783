/**
 * Source to bytecode: a front end lowers to the core, passes flatten it, and the emitter writes it.
 *
 * <p>It may use {@code core}, {@code emit}, {@code frontend}, {@code frontend.phrase}, {@code
 * frontend.service} and {@code optimise}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal;

import org.jspecify.annotations.NullMarked;
