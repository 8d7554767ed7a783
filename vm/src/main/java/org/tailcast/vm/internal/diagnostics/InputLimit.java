package org.tailcast.vm.internal.diagnostics;

import org.jspecify.annotations.Nullable;

/** The most that an input may have of each thing. docs/guide/input-limits.md lists them. */
public enum InputLimit {
  SOURCE_BYTES(64 << 20, "bytes in a source file"),
  FILE_BYTES(256 << 20, "bytes in a bytecode, assembly or other file"),
  NESTING(50_000, "levels of nesting"),
  SOURCES(10_000, "source files"),
  TYPES(1_000_000, "entries in the type pool"),
  POOL(4_000_000, "constants, casts, signatures, layouts, globals or functions"),
  WIDTH(100_000, "parameters, fields, annotations or parts of one type"),
  SLOTS(1_000_000, "locals or slot names in one function"),
  INSTRUCTIONS(16_000_000, "instructions in one function"),
  FLATTENED_PARTS(1_000_000, "parts copied to flatten the unions and intersections of a type pool"),
  RECURSIVE_TYPES(8_000_000, "steps to tell recursive Grift types apart");

  private final int maximum;
  private final String what;

  InputLimit(int maximum, String what) {
    this.maximum = maximum;
    this.what = what;
  }

  public int maximum() {
    return maximum;
  }

  public String what() {
    return what;
  }

  /** Throws a {@link Rejection} if the count is past this limit. */
  public void require(long count, @Nullable Span span) {
    if (count > maximum) {
      throw exceeded(span);
    }
  }

  public Rejection exceeded(@Nullable Span span) {
    return new Rejection(
        this == NESTING
            ? "nested more than " + maximum + " deep"
            : "past the limit of " + maximum + " " + what,
        span);
  }
}
