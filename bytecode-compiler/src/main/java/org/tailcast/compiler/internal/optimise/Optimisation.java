package org.tailcast.compiler.internal.optimise;

import java.util.Locale;

/** The passes that can be switched off. None changes output, outcome or blamed label. */
public enum Optimisation {
  /** Has the interpreter do several instructions at once. It acts on a run, not on the bytecode. */
  FUSE_INSTRUCTIONS,
  /** Gives a place that has no type the type of the values that can reach it. */
  RECOVER_TYPES,
  /** Makes a version of a function for each kind of argument that it is used with. */
  SPECIALISE,
  /** Makes a test of a cast whose wrapper would check nothing. */
  TRIM_CASTS,
  /** Replaces a variable that only names another, so that more calls are direct. */
  PROPAGATE_COPIES,

  /** Makes a closure, not a partial application, when a known function gets too few arguments. */
  EXPAND_PARTIALS;

  /** Whether the casts that run may differ from those that the program has as written. */
  public boolean removesCasts() {
    return this == RECOVER_TYPES || this == SPECIALISE || this == TRIM_CASTS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
