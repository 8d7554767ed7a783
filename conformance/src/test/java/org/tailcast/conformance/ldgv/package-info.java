/**
 * A slow and obvious evaluator of the label-dependent calculus, and seeded random programs for it.
 * It keeps one wrapper for each cast, and shares no code with the product.
 *
 * <p>A term is generated for a <em>truth</em>, a type that its value fits. Its static type is a
 * <em>view</em> of the truth, with some parts made dynamic. Blame comes from planted <em>lies</em>.
 * The tree holds every cast, but the source leaves out those that the compiler has to insert.
 */
package org.tailcast.conformance.ldgv;
