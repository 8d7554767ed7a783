/**
 * The text form of bytecode, which docs/implementers/assembly.md describes.
 *
 * <p>It may use the module {@code vm}.
 */
@NullMarked
package org.tailcast.assembler.internal;

import org.jspecify.annotations.NullMarked;
