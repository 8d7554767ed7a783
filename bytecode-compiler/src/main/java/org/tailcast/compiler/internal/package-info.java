/**
 * Source to bytecode: a front end lowers to the core, passes flatten it, and the emitter writes it.
 *
 * <p>It may use {@code core}, {@code emit}, {@code flow}, {@code gcl}, {@code grady}, {@code
 * grift}, {@code ldgv}, {@code passes}, {@code phrase}, {@code source} and {@code tc}, and the
 * module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal;

import org.jspecify.annotations.NullMarked;
