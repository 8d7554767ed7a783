package org.tailcast.conformance.grift.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Random shapes, and the types that are derived from a shape. */
final class Shapes {
  private static final List<Type> SCALARS =
      List.of(Type.INT, Type.INT, Type.INT, Type.INT, Type.FLOAT, Type.FLOAT, Type.BOOL, Type.CHAR);

  private final PlantingDice dice;

  Shapes(PlantingDice dice) {
    this.dice = dice;
  }

  Type scalar() {
    return dice.chance(3) ? Type.UNIT : dice.pick(SCALARS);
  }

  Type any(int depth) {
    return depth <= 0 || dice.chance(55) ? scalar() : compound(depth);
  }

  Type compound(int depth) {
    return switch (dice.below(12)) {
      case 0, 1, 2, 3 -> function(depth);
      case 4, 5, 6, 7 -> tuple(depth);
      case 8, 9, 10 -> container(dice.chance(70) && depth > 1 ? compound(depth - 1) : scalar());
      default -> depth > 1 ? recursive() : tuple(depth);
    };
  }

  Type.Function function(int depth) {
    List<Type> parameters =
        dice.chance(6)
            ? dice.several(8, 8, this::scalar)
            : dice.several(dice.below(3), dice.between(2, 4), () -> any(depth - 1));
    return new Type.Function(parameters, any(depth - 1));
  }

  Type tuple(int depth) {
    return new Type.Tuple(
        dice.chance(7)
            ? dice.several(5, 10, this::scalar)
            : dice.several(dice.chance(15) ? 1 : 2, 3, () -> any(depth - 1)));
  }

  Type.Container container(Type content) {
    return new Type.Container(dice.chance(50), dice.chance(40), content);
  }

  /** A stream, a function that returns its like, or a ring of containers. */
  Type recursive() {
    Type element = dice.chance(25) ? compound(1) : scalar();
    Type link = new Type.Tuple(List.of(element, Type.SELF));
    return new Type.Recursive(
        switch (dice.below(6)) {
          case 0, 1 -> new Type.Tuple(List.of(element, new Type.Function(List.of(), Type.SELF)));
          case 2 -> new Type.Function(List.of(element), Type.SELF);
          case 3 -> new Type.Function(List.of(scalar()), link);
          default -> container(link);
        });
  }

  /** A type that is no more precise than the given one. Recursive types may come out unfolded. */
  Type view(Type type) {
    if (dice.chance(12)) {
      return Type.DYN;
    }
    return dice.chance(15) ? type : blur(type);
  }

  /** A view that keeps the outer constructor. */
  Type blur(Type type) {
    if (type instanceof Type.Recursive recursive) {
      if (type.size() < 10 && dice.chance(35)) {
        Type body = recursive.body();
        return dice.chance(50)
            ? blur(type.unfold())
            : new Type.Recursive(blur(body.substitute(body)));
      }
      return new Type.Recursive(blur(recursive.body()));
    }
    return type.mapParts(
        part ->
            dice.chance(part.parts().isEmpty() && !part.equals(Type.SELF) ? 50 : 15)
                ? Type.DYN
                : blur(part));
  }

  /** A shape that disagrees with the given one, mostly in many leaves and seldom in its outline. */
  Type lie(Type shape) {
    if (shape instanceof Type.Base) {
      return shape.equals(Type.SELF) || dice.chance(20)
          ? shape
          : dice.pick(SCALARS.stream().filter(scalar -> !scalar.equals(shape)).toList());
    }
    // Values of recursive shapes are built to a few patterns, whose outline has to stay.
    return holdsSelf(shape) || dice.chance(92) ? shape.mapParts(this::lie) : deform(shape);
  }

  private Type deform(Type shape) {
    if (dice.chance(25)) {
      return scalar();
    }
    if (shape instanceof Type.Container container) {
      return container(container.content());
    }
    List<Type> parts = new ArrayList<>(shape.parts());
    if (parts.size() > 1 && dice.chance(60)) {
      parts.remove(parts.size() - 1);
    } else {
      parts.add(scalar());
    }
    return shape.withParts(parts);
  }

  /** A shape whose values pass for the given one by way of Dyn, as tuples may lose fields there. */
  Type wider(Type shape) {
    if (shape instanceof Type.Function function) {
      return new Type.Function(
          function.parameters().stream().map(this::narrower).toList(), wider(function.result()));
    }
    if (shape instanceof Type.Tuple) {
      List<Type> fields = new ArrayList<>(shape.mapParts(this::wider).parts());
      fields.addAll(dice.several(0, 2, this::scalar));
      return new Type.Tuple(fields);
    }
    return shape;
  }

  private Type narrower(Type shape) {
    return shape instanceof Type.Tuple tuple
        ? new Type.Tuple(tuple.fields().subList(0, dice.between(1, tuple.fields().size())))
        : shape;
  }

  /** A view of both types: what they agree on, and Dyn elsewhere. */
  static Type common(Type left, Type right) {
    if (left.parts().size() != right.parts().size()
        || !left.withParts(right.parts()).equals(right)) {
      return Type.DYN;
    }
    return left.withParts(
        IntStream.range(0, left.parts().size())
            .mapToObj(index -> common(left.parts().get(index), right.parts().get(index)))
            .toList());
  }

  private static boolean holdsSelf(Type shape) {
    return shape.equals(Type.SELF) || shape.parts().stream().anyMatch(Shapes::holdsSelf);
  }
}
