/**
 * A seeded generator of {@code .tc} programs that are fully annotated, well typed and terminating.
 * Annotations stay trees, so one program can be printed at any precision. It shares no code with
 * the product.
 *
 * <p>It avoids the places where less precision may change a program. No branch is dead, other than
 * for one arrow of several. The domains of an intersection of arrows stay as they are, and it has
 * no cells. A new cell keeps its annotation, though not that of its content.
 */
package org.tailcast.conformance.tc;
