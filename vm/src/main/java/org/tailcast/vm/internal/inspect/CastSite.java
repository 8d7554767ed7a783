package org.tailcast.vm.internal.inspect;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.diagnostics.BlameLabel;

/** A place in the program that casts, and what it has cost in one run. */
public final class CastSite {
  private final BlameLabel label;
  private final @Nullable CastEntry entry;
  final int number;
  long checks;
  long wrappers;
  long uses;
  long compositions;

  CastSite(int number, BlameLabel label, @Nullable CastEntry entry) {
    this.number = number;
    this.label = label;
    this.entry = entry;
  }

  public BlameLabel label() {
    return label;
  }

  /** Null where the types are known only at run time. */
  public @Nullable CastEntry entry() {
    return entry;
  }

  /** How often the program reached it. */
  public long checks() {
    return checks;
  }

  public long wrappers() {
    return wrappers;
  }

  /** The calls, reads, writes and forcings that went through its wrappers. */
  public long uses() {
    return uses;
  }

  public long compositions() {
    return compositions;
  }

  public long total() {
    return checks + wrappers + uses + compositions;
  }
}
