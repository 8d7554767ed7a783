package org.tailcast.compiler.internal.lang.grift;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.simple.Constructor;

/** An operation on a box or a vector, guarded or monotonic. */
record ContainerOperator(Action action, Constructor container) {
  enum Action {
    CREATE,
    READ,
    WRITE,
    LENGTH
  }

  /** A {@code g} in front of a name changes nothing, and an {@code m} makes it monotonic. */
  static @Nullable ContainerOperator named(String name) {
    boolean monotonic = name.startsWith("m");
    Constructor box = monotonic ? Constructor.MONOTONIC_BOX : Constructor.GUARDED_BOX;
    Constructor vector = monotonic ? Constructor.MONOTONIC_VECTOR : Constructor.GUARDED_VECTOR;
    return switch (monotonic || name.startsWith("g") ? name.substring(1) : name) {
      case "box" -> new ContainerOperator(Action.CREATE, box);
      case "unbox" -> new ContainerOperator(Action.READ, box);
      case "box-set!" -> new ContainerOperator(Action.WRITE, box);
      case "vector" -> new ContainerOperator(Action.CREATE, vector);
      case "vector-ref" -> new ContainerOperator(Action.READ, vector);
      case "vector-set!" -> new ContainerOperator(Action.WRITE, vector);
      case "vector-length" -> new ContainerOperator(Action.LENGTH, vector);
      default -> null;
    };
  }

  static List<String> names() {
    return Stream.of("box unbox box-set! vector vector-ref vector-set! vector-length".split(" "))
        .flatMap(name -> Stream.of(name, "g" + name, "m" + name))
        .toList();
  }

  boolean isVector() {
    return container == Constructor.GUARDED_VECTOR || container == Constructor.MONOTONIC_VECTOR;
  }

  int arity() {
    return switch (action) {
      case CREATE, READ -> isVector() ? 2 : 1;
      case WRITE -> isVector() ? 3 : 2;
      case LENGTH -> 1;
    };
  }
}
