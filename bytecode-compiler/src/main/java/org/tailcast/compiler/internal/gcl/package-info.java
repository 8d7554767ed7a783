/**
 * The cast calculus of cast-machine. Nothing in it is type-checked, so it is parsed straight to the
 * core.
 */
@NullMarked
package org.tailcast.compiler.internal.gcl;

import org.jspecify.annotations.NullMarked;
