/**
 * The JVM tier: compiles functions and loops to classes, which HotSpot compiles on to machine code.
 *
 * <p>It may use the module {@code vm}.
 */
@NullMarked
package org.tailcast.jit.internal;

import org.jspecify.annotations.NullMarked;
