/**
 * The front end of the label-dependent calculus: parse, then check, insert casts and lower at once.
 */
@NullMarked
package org.tailcast.compiler.internal.ldgv;

import org.jspecify.annotations.NullMarked;
