/** The instruction set, modules, their {@code .gbc} files, and the verifier. */
@NullMarked
package org.tailcast.vm.internal.bytecode;

import org.jspecify.annotations.NullMarked;
