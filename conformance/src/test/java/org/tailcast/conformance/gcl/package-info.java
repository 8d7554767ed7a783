/**
 * A slow and obvious evaluator of the cast calculus with set-theoretic types, and seeded random
 * programs for it. It keeps one wrapper for each cast and casts pairs eagerly. It shares no code
 * with the product.
 *
 * <p>Every generated term has an {@link org.tailcast.conformance.gcl.Outline}, a simple type.
 * Programs end because of that, and because recursion is counted or lies under a {@code fun}. A
 * cast is to a <em>view</em> of the outline, a type that admits its values except where a
 * <em>lie</em> has been planted.
 */
package org.tailcast.conformance.gcl;
