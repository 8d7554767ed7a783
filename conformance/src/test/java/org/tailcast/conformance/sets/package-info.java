/**
 * Static set-theoretic types, and a slow and obvious decision procedure for subtyping, after
 * Frisch, Castagna and Benzaken. References, generators and monitors use it in place of the
 * product's type engine.
 *
 * <p>A new kind of value is a {@link org.tailcast.conformance.sets.Kind}, a literal of that kind in
 * {@link org.tailcast.conformance.sets.StaticType}, and a case in {@link
 * org.tailcast.conformance.sets.Subtyping} that says when a clause of such literals is empty.
 */
package org.tailcast.conformance.sets;
