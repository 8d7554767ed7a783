/**
 * Source positions, and the ways in which loading or running a program can fail.
 *
 * <p>It may use no other package of Tailcast.
 */
@NullMarked
package org.tailcast.vm.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
