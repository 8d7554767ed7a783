package org.tailcast.compiler.internal.lang.tc.flow;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;

/** Where some values come from. All the values of one place in the text are one source. */
sealed interface Source {
  /** Its values, as a test sees them: for all but constants, their whole kind. */
  SetType shape();

  /** Constants. */
  record Constants(SetType shape) implements Source {
    // Spelled out, as in the others: generating these for a record slows start-up.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Constants constants && shape == constants.shape;
    }

    @Override
    public int hashCode() {
      return shape.hashCode();
    }
  }

  /** A source with parts, which is equal only to itself. */
  abstract sealed class Site implements Source {
    private final SetType shape;

    Site(SetType shape) {
      this.shape = shape;
    }

    @Override
    public SetType shape() {
      return shape;
    }

    abstract Collection<Flow> parts();
  }

  /** Pairs. */
  final class Pairs extends Site {
    final Flow first;
    final Flow second;

    Pairs(SetTypes sets, Flow first, Flow second) {
      super(sets.allPairs());
      this.first = first;
      this.second = second;
    }

    @Override
    Collection<Flow> parts() {
      return List.of(first, second);
    }
  }

  /** Records with these fields, of which some may be absent if they are {@code partial}. */
  final class Rows extends Site {
    final SortedMap<String, Flow> fields;
    final boolean isPartial;

    Rows(SetTypes sets, SortedMap<String, Flow> fields, boolean isPartial) {
      super(sets.all(Constructor.RECORD));
      this.fields = fields;
      this.isPartial = isPartial;
    }

    @Override
    Collection<Flow> parts() {
      return fields.values();
    }
  }

  /** Refs or arrays. */
  final class Boxes extends Site {
    final Constructor kind;
    final Flow content;

    Boxes(SetTypes sets, Constructor kind, Flow content) {
      super(sets.all(kind));
      this.kind = kind;
      this.content = content;
    }

    @Override
    Collection<Flow> parts() {
      return List.of(content);
    }
  }

  /** Closures, with all that they are given and all that they give. */
  final class Closures extends Site {
    final Flow parameter;
    final Flow result;

    /** Null if it depends on an instance, so that the closure cannot protect itself. */
    final @Nullable GradualType annotation;

    Closures(SetTypes sets, Flow parameter, Flow result, @Nullable GradualType annotation) {
      super(sets.allFunctions());
      this.parameter = parameter;
      this.result = result;
      this.annotation = annotation;
    }

    @Override
    Collection<Flow> parts() {
      return List.of(parameter, result);
    }
  }
}
