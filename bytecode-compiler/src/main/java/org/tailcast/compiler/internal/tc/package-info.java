/**
 * The Tailcast language: a small ML with gradual set-theoretic types, checked and lowered in one
 * pass.
 */
@NullMarked
package org.tailcast.compiler.internal.tc;

import org.jspecify.annotations.NullMarked;
