/**
 * Seeded {@code .tc} programs that try to get a wrong value into typed code, and a monitor that
 * sees whether one did. It shares no code with the product.
 *
 * <p>A program makes a value, in typed code or behind {@code ?} and then perhaps wrongly, and hands
 * it on at supertypes and gradual types, to untyped code and to polymorphic code, before it takes
 * it apart, calls it or writes it. Each variable is printed where it is bound, and the monitor
 * checks what was printed against the variable's type.
 *
 * <p>A new form of type needs a case in {@code Types} (to make it up and vary it), {@code Notation}
 * (to write it), {@code Values} (to make a value), {@code Uses} (to use one) and {@code Printed}
 * (to read one back), and a {@link org.tailcast.conformance.soundness.Feature}.
 */
package org.tailcast.conformance.soundness;
