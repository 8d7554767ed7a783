package org.tailcast.vm.internal.bytecode;

import java.util.List;
import org.tailcast.vm.internal.value.Representation;

/** A type of any semantics, as a compiler hands it to the type pool. Its parts may form cycles. */
public interface TypeGraph {
  /** The {@link TypeEntry#constructor} of its entry. */
  String entryName();

  List<? extends TypeGraph> parts();

  Representation representation();
}
