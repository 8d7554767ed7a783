/** Writes lifted core as bytecode. */
@NullMarked
package org.tailcast.compiler.internal.emit;

import org.jspecify.annotations.NullMarked;
