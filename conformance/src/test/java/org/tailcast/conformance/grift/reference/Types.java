package org.tailcast.conformance.grift.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Equality, consistency and join, all coinductive: a pair that is met again is taken to hold. */
final class Types {
  private record Pair(Type left, Type right) {}

  private Types() {}

  static boolean equal(Type left, Type right) {
    return related(left, right, false, new HashSet<>());
  }

  static boolean consistent(Type left, Type right) {
    return related(left, right, true, new HashSet<>());
  }

  /** The more precise combination of two types, which exists if they are consistent. */
  static Optional<Type> join(Type left, Type right) {
    return consistent(left, right)
        ? Optional.of(combine(left, right, new HashMap<>()))
        : Optional.empty();
  }

  /** The outer constructor of a type, with as many parts, all of them Dyn. */
  static Type ground(Type type) {
    Type head = type.unfold();
    return head instanceof Type.Base
        ? head
        : withParts(head, Collections.nCopies(parts(head).size(), Type.DYN));
  }

  private static boolean related(Type left, Type right, boolean dynFits, Set<Pair> assumed) {
    if (left.equals(right) || dynFits && (left.isDyn() || right.isDyn())) {
      return true;
    }
    if (left instanceof Type.Recursive || right instanceof Type.Recursive) {
      return !assumed.add(new Pair(left, right))
          || related(left.unfold(), right.unfold(), dynFits, assumed);
    }
    if (!sameHead(left, right)) {
      return false;
    }
    List<Type> leftParts = parts(left);
    List<Type> rightParts = parts(right);
    for (int index = 0; index < leftParts.size(); index++) {
      if (!related(leftParts.get(index), rightParts.get(index), dynFits, assumed)) {
        return false;
      }
    }
    return true;
  }

  private static Type combine(Type left, Type right, Map<Pair, Type> begun) {
    if (left.isDyn()) {
      return right;
    }
    if (right.isDyn() || left.equals(right)) {
      return left;
    }
    if (left instanceof Type.Recursive || right instanceof Type.Recursive) {
      Type.Recursive binder = new Type.Recursive();
      Type earlier = begun.putIfAbsent(new Pair(left, right), binder);
      if (earlier != null) {
        return earlier;
      }
      binder.tie(combine(left.unfold(), right.unfold(), begun));
      return binder;
    }
    List<Type> parts = new ArrayList<>();
    for (int index = 0; index < parts(left).size(); index++) {
      parts.add(combine(parts(left).get(index), parts(right).get(index), begun));
    }
    return withParts(left, parts);
  }

  private static boolean sameHead(Type left, Type right) {
    if (left instanceof Type.Container first && right instanceof Type.Container second) {
      return first.family() == second.family();
    }
    boolean functions = left instanceof Type.Function && right instanceof Type.Function;
    boolean tuples = left instanceof Type.Tuple && right instanceof Type.Tuple;
    return (functions || tuples) && parts(left).size() == parts(right).size();
  }

  private static List<Type> parts(Type type) {
    if (type instanceof Type.Function function) {
      List<Type> parts = new ArrayList<>(function.parameters());
      parts.add(function.result());
      return parts;
    }
    return type instanceof Type.Tuple tuple
        ? tuple.fields()
        : List.of(((Type.Container) type).content());
  }

  private static Type withParts(Type head, List<Type> parts) {
    if (head instanceof Type.Function) {
      int arity = parts.size() - 1;
      return new Type.Function(List.copyOf(parts.subList(0, arity)), parts.get(arity));
    }
    return head instanceof Type.Container container
        ? new Type.Container(container.family(), parts.get(0))
        : new Type.Tuple(parts);
  }
}
