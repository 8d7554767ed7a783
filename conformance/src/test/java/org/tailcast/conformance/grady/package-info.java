/**
 * A slow and obvious evaluator of Grady, and seeded random programs for it. Each cast is its own
 * wrapper and each delayed cast its own thunk. It shares no code with the product.
 *
 * <p>A term is generated for a <em>truth</em>, a type without {@code ?} that describes its value.
 * Its static type is some <em>view</em> of the truth, which hides parts behind {@code ?} or a type
 * variable. Casts between views pass, so a program fails only where a <em>lie</em> was planted.
 */
package org.tailcast.conformance.grady;
