/**
 * The JVM tier: compiles functions and loops to classes, which HotSpot compiles on to machine code.
 */
@NullMarked
package org.tailcast.jit.internal;

import org.jspecify.annotations.NullMarked;
