/**
 * Seeded random Grift programs, made to catch a machine that composes casts or compiles wrongly.
 *
 * <p>Every term has a <em>shape</em>, the fully static type of its value. Its static type is a
 * <em>view</em> of the shape, with some parts replaced by Dyn. Views of one shape are consistent
 * and casts among them pass, so programs are well typed and run on. Failures are planted on
 * purpose, as <em>lies</em>: casts through, or values of, a shape that differs in several places,
 * so that the order of the checks decides the label.
 *
 * <p>Programs end because shapes are simple types, recursion is counted or lies under a lambda, and
 * a function that is stored in an existing container captures no other function.
 */
package org.tailcast.conformance.grift.generator;
