/**
 * A slow, obvious evaluator for Grift, the witness that the machine is tested against.
 *
 * <p>It follows the uncompressed rules: each cast is its own wrapper and nothing composes. It has
 * its own reader and type checker and must share no code with the product, or a mistake could hide
 * in both. Text goes through {@code Reader}, {@code ProgramChecker} and {@code Evaluator}; the cast
 * rules are all in {@code LazyD}.
 */
package org.tailcast.reference;
