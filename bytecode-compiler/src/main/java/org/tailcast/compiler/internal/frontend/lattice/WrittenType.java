package org.tailcast.compiler.internal.frontend.lattice;

import java.util.List;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * Text for which the unknown type may be put. Its parts may also be replaced one by one; those that
 * are unknown already are not listed.
 */
public record WrittenType(Span span, List<WrittenType> parts) {
  /** How many types it is made of, itself included. */
  public int size() {
    int size = 1;
    for (WrittenType part : parts) {
      size += part.size();
    }
    return size;
  }
}
