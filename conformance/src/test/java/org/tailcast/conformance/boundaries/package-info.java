/**
 * Seeded {@code .tc} programs with records, refs, arrays and exceptions, and a slow and obvious
 * meaning for them, in which every cast is its own wrapper. It shares no code with the product.
 *
 * <p>The reference needs no checker: every term is written at exactly its type, and changes type
 * only by subsumption or by way of {@code ?}. Each value has an {@code Outline}, a simple type. A
 * cast is to a <em>view</em> of the outline, which admits its values except where a <em>lie</em>
 * has been planted. No view has overloads that differ only inside functions or cells, for which the
 * checker adds casts of its own.
 */
package org.tailcast.conformance.boundaries;
