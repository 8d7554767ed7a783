package org.tailcast.conformance.gcl;

import static org.tailcast.conformance.sets.StaticType.INT;
import static org.tailcast.conformance.sets.StaticType.NIL;

import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;

/** The static types of written types and of values. */
final class Erasure {
  private record Tree() implements StaticType.Alias {
    @Override
    public StaticType unfold() {
      return NIL.or(INT.times(NIL.or(times(this))));
    }
  }

  private record Stream(StaticType element) implements StaticType.Alias {
    @Override
    public StaticType unfold() {
      return element.times(NIL.to(this));
    }
  }

  private Erasure() {}

  static StaticType erase(Type type) {
    return erase(type, false);
  }

  /** Negations are counted from the nearest enclosing domain. */
  private static StaticType erase(Type type, boolean negated) {
    if (type instanceof Type.Binary binary) {
      StaticType left = erase(binary.left(), negated && !binary.operator().equals("->"));
      StaticType right = erase(binary.right(), negated);
      return switch (binary.operator()) {
        case "|" -> left.or(right);
        case "&" -> left.and(right);
        case "*" -> left.times(right);
        default -> left.to(right);
      };
    }
    if (type instanceof Type.Not not) {
      return erase(not.operand(), !negated).not();
    }
    if (type instanceof Type.Interval range) {
      return StaticType.interval(range.least(), range.greatest());
    }
    if (type instanceof Type.Stream stream) {
      return new Stream(erase(stream.element()));
    }
    return negated && type.equals(Type.UNKNOWN)
        ? StaticType.EMPTY
        : named(((Type.Named) type).text());
  }

  private static StaticType named(String text) {
    return switch (text) {
      case "?", "Any" -> StaticType.ANY;
      case "Empty" -> StaticType.EMPTY;
      case "Int" -> INT;
      case "Byte" -> StaticType.interval(0, 255);
      case "Bool" -> StaticType.BOOL;
      case "Atom" -> new StaticType.All(Kind.ATOM);
      case "String" -> StaticType.STRING;
      case "Pair" -> StaticType.PAIR;
      case "Arrow" -> StaticType.FUN;
      case "Tree" -> new Tree();
      case "[]", "()" -> NIL;
      default ->
          text.startsWith("`")
              ? StaticType.atom(text.substring(1))
              : new StaticType.Constant(Kind.STRING, text);
    };
  }

  /** All that a cast can see of a value at once. */
  static StaticType shape(Value value) {
    if (value instanceof Value.Whole whole) {
      return new StaticType.Interval(whole.number(), whole.number());
    }
    if (value instanceof Value.Pair pair) {
      return shape(pair.first()).times(shape(pair.second()));
    }
    return value instanceof Value.Word word ? named(word.text()) : StaticType.FUN;
  }
}
