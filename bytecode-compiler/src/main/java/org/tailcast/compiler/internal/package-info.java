/**
 * Source to bytecode: a front end lowers to the core, passes flatten it, and the emitter writes it.
 */
@NullMarked
package org.tailcast.compiler.internal;

import org.jspecify.annotations.NullMarked;
