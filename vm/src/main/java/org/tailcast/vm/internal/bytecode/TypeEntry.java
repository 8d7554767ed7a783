package org.tailcast.vm.internal.bytecode;

import java.util.List;

/**
 * An entry of the type pool. Its parts are indices into the pool and may form cycles. What a
 * constructor means is up to the module's semantics.
 */
public record TypeEntry(String constructor, List<Integer> parts) {
  public TypeEntry {
    parts = List.copyOf(parts);
  }
}
