package org.tailcast.compiler.internal.lang.grift.reduce;

/** The two calculi of the paper. */
public enum Calculus {
  /** λBg with labels, which follows the blame calculus. */
  LAZY,
  /** λe, where a function keeps the meet of the types that it has been cast to. */
  EAGER
}
