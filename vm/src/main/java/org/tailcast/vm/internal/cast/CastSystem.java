package org.tailcast.vm.internal.cast;

import java.util.List;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;

/** One semantics of casts, for one run of one module. Types are indices into its type pool. */
public interface CastSystem {
  Cast cast(int source, int target, BlameLabel label);

  /** Appends the type pool of a further module, whose parts count from its own start. */
  void addTypes(List<TypeEntry> entries);

  /** A value of the dynamic type, for a person to read. */
  String show(Object dynamic);

  /** The {@code monotonic} instruction: turns a new vector into one with a run-time type. */
  default Conversion monotonic(int elementType) {
    throw lacks("monotonic vectors");
  }

  /** The {@code view} instruction: a vector through which to access a monotonic one, once. */
  default Conversion view(int elementType, BlameLabel label) {
    throw lacks("monotonic vectors");
  }

  /** The {@code is} instruction. */
  default TypeTest test(int type) {
    throw lacks("type tests");
  }

  /** The instructions that make types and casts at run time. */
  default TypeValues typeValues(Caller caller) {
    throw lacks("types as values");
  }

  default Boundary boundary() {
    throw lacks("imports from a host or exports to one");
  }

  private static Rejection lacks(String feature) {
    return Rejection.malformed("its semantics has no " + feature);
  }

  CastDescription describe(int source, int target);

  CastCounter counter();
}
