/**
 * The API for running Tailcast programs from Java. Start at {@link org.tailcast.vm.Program}.
 *
 * <h2>Values</h2>
 *
 * <p>The host is untyped code to a program. What it passes in is checked by casts, like any value
 * of the dynamic type. Data is copied in both directions.
 *
 * <ul>
 *   <li>An integer is a {@link java.lang.Long}, or a {@link java.math.BigInteger} if it is too
 *       large. An {@code Integer}, {@code Short} or {@code Byte} may be passed too.
 *   <li>A float is a {@link java.lang.Double}. A {@code Float} may be passed too.
 *   <li>A Boolean, a character and a string are a {@code Boolean}, a {@code Character} and a {@code
 *       String}. A character that no {@code Character} can hold arrives as a {@code String}.
 *   <li>A list, or in Grift a vector, is a {@link java.util.List}.
 *   <li>A tuple, an atom and the unit value are a {@link org.tailcast.vm.Tuple}, an {@link
 *       org.tailcast.vm.Atom} and {@link org.tailcast.vm.Unit#VALUE}.
 *   <li>A record is a {@link java.util.Map} whose keys are strings.
 *   <li>An array is a {@code List} of fixed size that is not a copy: it reads and writes the array,
 *       with the checks of its type. An {@code Object[]}, {@code long[]}, {@code int[]} or {@code
 *       double[]} may be passed, and is copied to a new array.
 *   <li>A function, a ref or a box of the program is a {@link org.tailcast.vm.Handle}, and a
 *       function of the host is a {@link org.tailcast.vm.HostFunction}.
 * </ul>
 *
 * <p>Grift has no strings, atoms, records, arrays, refs or integers of more than 64 bits.
 *
 * <p>It may use {@code bytecode}, {@code cast}, {@code cast.semantics}, {@code console}, {@code
 * diagnostics}, {@code link}, {@code machine}, {@code runtime} and {@code value}.
 */
@NullMarked
package org.tailcast.vm;

import org.jspecify.annotations.NullMarked;
