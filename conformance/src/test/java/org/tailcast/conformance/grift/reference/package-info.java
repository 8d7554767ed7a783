/**
 * A slow, obvious evaluator for Grift, the witness that the machine is tested against.
 *
 * <p>It follows the uncompressed rules: casts apply one at a time, and none is composed ahead of
 * its value. It has its own reader and type checker and must share no code with the product, or a
 * mistake could hide in both. Text goes through {@code Reader}, {@code ProgramChecker} and {@code
 * Evaluator}; the cast rules are in the subclasses of {@code Casts}, among which {@code Rules}
 * chooses.
 */
package org.tailcast.conformance.grift.reference;
