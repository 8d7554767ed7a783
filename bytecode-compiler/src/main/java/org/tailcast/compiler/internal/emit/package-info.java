/**
 * Writes lifted core as bytecode.
 *
 * <p>It may use {@code core}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.emit;

import org.jspecify.annotations.NullMarked;
