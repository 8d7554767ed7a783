/**
 * A language as a service: what the tools may ask of it, and how it is found.
 *
 * <p>It may use {@code core}, {@code frontend}, {@code frontend.lattice}, {@code frontend.phrase},
 * {@code language}, {@code optimise} and {@code optimise.flow}, and the module {@code vm}.
 */
@NullMarked
package org.tailcast.compiler.internal.frontend.service;

import org.jspecify.annotations.NullMarked;
