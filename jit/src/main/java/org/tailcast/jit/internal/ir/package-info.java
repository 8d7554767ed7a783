/**
 * What the JVM tier finds out about bytecode before it writes any code.
 *
 * <p>It may use the module {@code vm}.
 */
@NullMarked
package org.tailcast.jit.internal.ir;

import org.jspecify.annotations.NullMarked;
