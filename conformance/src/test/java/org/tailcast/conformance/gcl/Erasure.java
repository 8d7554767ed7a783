package org.tailcast.conformance.gcl;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.tailcast.vm.internal.type.set.Node;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.Sort;
import org.tailcast.vm.internal.value.Text;

/** The static types of written types and of values. */
final class Erasure {
  private final SetTypes sets;
  private final Map<Type, SetType> streams = new HashMap<>();
  private final SetType nil;
  private final SetType tree;

  Erasure(SetTypes sets) {
    this.sets = sets;
    nil = sets.singleton("nil");
    Node self = sets.newNode();
    tree = sets.union(nil, sets.pair(named("Int"), sets.union(nil, sets.pair(self, self))));
    self.fill(tree);
  }

  SetType erase(Type type) {
    return erase(type, false);
  }

  /** Negations are counted from the nearest enclosing domain. */
  private SetType erase(Type type, boolean negated) {
    if (type instanceof Type.Binary binary) {
      SetType left = erase(binary.left(), negated && !binary.operator().equals("->"));
      SetType right = erase(binary.right(), negated);
      return switch (binary.operator()) {
        case "|" -> sets.union(left, right);
        case "&" -> sets.intersect(left, right);
        case "*" -> sets.pair(left, right);
        default -> sets.arrow(left, right);
      };
    }
    if (type instanceof Type.Not not) {
      return sets.negate(erase(not.operand(), !negated));
    }
    if (type instanceof Type.Interval range) {
      return sets.integers(BigInteger.valueOf(range.least()), BigInteger.valueOf(range.greatest()));
    }
    if (type instanceof Type.Stream stream) {
      return streams.computeIfAbsent(stream.element(), this::stream);
    }
    return negated && type.equals(Type.UNKNOWN) ? sets.empty() : named(((Type.Named) type).text());
  }

  private SetType stream(Type element) {
    Node self = sets.newNode();
    self.fill(sets.pair(erase(element), sets.arrow(sets.node(nil), self)));
    return self.type();
  }

  private SetType named(String text) {
    return switch (text) {
      case "?", "Any" -> sets.any();
      case "Empty" -> sets.empty();
      case "Int" -> sets.integers(null, null);
      case "Byte" -> erase(new Type.Interval(0, 255));
      case "Bool" -> sets.union(named("`true"), named("`false"));
      case "Atom" -> sets.all(Sort.ATOM);
      case "String" -> sets.all(Sort.STRING);
      case "Pair" -> sets.allPairs();
      case "Arrow" -> sets.allFunctions();
      case "Tree" -> tree;
      case "[]", "()" -> nil;
      default ->
          sets.singleton(
              text.startsWith("`")
                  ? text.substring(1)
                  : new Text(text.substring(1, text.length() - 1)));
    };
  }

  /** All that a cast can see of a value at once. */
  SetType shape(Value value) {
    if (value instanceof Value.Whole whole) {
      return sets.integers(whole.number(), whole.number());
    }
    if (value instanceof Value.Pair pair) {
      return sets.pair(shape(pair.first()), shape(pair.second()));
    }
    return value instanceof Value.Word word ? named(word.text()) : sets.allFunctions();
  }
}
