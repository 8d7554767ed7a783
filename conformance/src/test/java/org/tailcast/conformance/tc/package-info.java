/**
 * A seeded generator of {@code .tc} programs that are fully annotated, well typed and terminating.
 * Annotations stay trees, so one program can be printed at any precision. It shares no code with
 * the product.
 *
 * <p>It avoids the two places where less precision may change a program: no branch is dead, other
 * than for one arrow of several, and the domains of an intersection of arrows stay as they are.
 */
package org.tailcast.conformance.tc;
