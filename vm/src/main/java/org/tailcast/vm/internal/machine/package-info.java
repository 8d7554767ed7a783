/**
 * Runs a verified module: the eval/apply interpreter, and the calls between it and compiled code.
 *
 * <p>It may use {@code bytecode}, {@code casts}, {@code casts.semantics}, {@code console}, {@code
 * data}, {@code failure}, {@code notation} and {@code values}.
 */
@NullMarked
package org.tailcast.vm.internal.machine;

import org.jspecify.annotations.NullMarked;
