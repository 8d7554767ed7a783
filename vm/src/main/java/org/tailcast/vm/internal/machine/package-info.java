/**
 * Runs a verified module: the eval/apply interpreter, and the calls between it and compiled code.
 */
@NullMarked
package org.tailcast.vm.internal.machine;

import org.jspecify.annotations.NullMarked;
