/** The text form of bytecode, which docs/assembly.md describes. */
@NullMarked
package org.tailcast.assembler.internal;

import org.jspecify.annotations.NullMarked;
