package org.tailcast.assembler.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.value.Representation;

/** How the source languages of a family of semantics write their types. */
interface TypeNotation {
  static TypeNotation of(Semantics semantics) {
    return switch (semantics) {
      case LAZY_D, LAZY_UD, EAGER_D, EAGER_UD, TDOS_LAZY, TDOS_EAGER -> new GriftNotation();
      case SET, SET_IFL19 -> new SetNotation();
      case GRADY -> new ValueNotation("?", "(", ")");
      case LDLC -> new ValueNotation("*", "[", "]");
    };
  }

  TypeTerm read(Line line);

  /**
   * The parts are already written. Null if this notation has no way to write the entry but by a
   * name.
   */
  @Nullable String write(TypeEntry entry, List<String> parts);

  /** What {@code .type name = body} stands for. */
  default TypeTerm named(String name, TypeTerm body) {
    return body;
  }

  /** How a value of a type is held. */
  default Representation representation(TypeEntry entry) {
    return Representation.REFERENCE;
  }
}
