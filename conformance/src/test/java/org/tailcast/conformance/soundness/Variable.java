package org.tailcast.conformance.soundness;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tailcast.conformance.sets.StaticType;

/**
 * A name in a generated program.
 *
 * @param type what the program uses it as
 * @param bound what its annotation promises at once, which is less if that holds {@code ?}
 */
record Variable(String name, StaticType type, StaticType bound, Set<Feature> history) {
  /** An unannotated parameter. */
  static Variable unknown(String name, StaticType type) {
    return new Variable(name, type, StaticType.ANY, Set.of(Feature.GRADUAL_TYPE));
  }

  boolean isStatic() {
    return !has(Feature.GRADUAL_TYPE);
  }

  Variable after(Feature... features) {
    Set<Feature> longer = EnumSet.noneOf(Feature.class);
    longer.addAll(history);
    longer.addAll(List.of(features));
    return new Variable(name, type, bound, longer);
  }

  boolean has(Feature feature) {
    return history.contains(feature);
  }

  Variable when(boolean holds, Feature feature) {
    return holds ? after(feature) : this;
  }

  Variable narrowed(StaticType test) {
    return new Variable(name, type.and(test), bound.and(test), history).after(Feature.NARROWING);
  }
}
