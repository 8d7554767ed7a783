/**
 * The instruction set, modules, their {@code .gbc} files, and the verifier.
 *
 * <p>It may use {@code diagnostics} and {@code value}.
 */
@NullMarked
package org.tailcast.vm.internal.bytecode;

import org.jspecify.annotations.NullMarked;
