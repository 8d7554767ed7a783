package org.tailcast.vm.internal.cast.simple.eager;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;

/**
 * A coercion in normal form, less the parts of its middle: {@code [I?l] ; [middle] ; [J! or fail
 * l]}.
 *
 * @param middle the constructor of the middle, if there is one
 * @param refinements the whole of a middle on monotonic references
 */
record Slots(
    Type source,
    Type target,
    @Nullable Check projection,
    @Nullable Constructor middle,
    List<Check> refinements,
    @Nullable Type injection,
    @Nullable Clash failure) {
  /** A type to check for, under a label. */
  record Check(Type type, BlameLabel label) {}

  /** Two types that were found not to fit. */
  record Clash(Type actual, Type expected, BlameLabel label) {}

  static Slots empty(Type source, Type target) {
    return new Slots(source, target, null, null, List.of(), null, null);
  }

  /** With a failure in place of the middle and the end. */
  Slots failing(Clash clash) {
    return new Slots(source, target, projection, null, List.of(), null, clash);
  }

  /** What comes after the projection. */
  Slots withoutProjection(Type projected) {
    return new Slots(projected, target, null, middle, refinements, injection, failure);
  }

  /** What comes before the end. */
  Slots withoutEnd(Type reached) {
    return new Slots(source, reached, projection, middle, refinements, null, null);
  }

  /** Only a failure that nothing has to come before makes the middle around it fail. */
  boolean isBareFailure() {
    return failure != null && projection == null && middle == null;
  }

  /** {@code id -> id} is not {@code id}: a failure after it is not bare. */
  boolean isIdentity() {
    return projection == null && middle == null && injection == null && failure == null;
  }

  /** The types that a value has on its way through, as far as this level shows. */
  List<Type> types() {
    List<Type> types = new ArrayList<>(List.of(source, target));
    if (projection != null) {
      types.add(projection.type());
    }
    refinements.forEach(refinement -> types.add(refinement.type()));
    if (injection != null) {
      types.add(injection);
    }
    return types;
  }
}
