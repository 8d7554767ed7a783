package org.tailcast.vm.internal.type.set;

import static org.tailcast.vm.internal.type.set.Diagram.ALL;
import static org.tailcast.vm.internal.type.set.Diagram.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Interns diagrams, and memoises the connectives on them. */
final class Diagrams {
  /** A step here allocates, so it weighs more than a step of a search. */
  private static final int COST = 10;

  private static final int MEMO_LIMIT = 200_000;

  private final Budget budget;
  private final Map<List<Object>, Literal> literals = new HashMap<>();
  private final Map<Key, Diagram> diagrams = new HashMap<>();
  private Map<Key, Diagram> results = new HashMap<>();

  Diagrams(Budget budget) {
    this.budget = budget;
  }

  void trim() {
    if (results.size() > MEMO_LIMIT) {
      results = new HashMap<>();
    }
  }

  Diagram of(List<Node> nodes, Signature signature) {
    List<Object> key = List.of(nodes, signature.toString());
    Literal literal = literals.get(key);
    if (literal == null) {
      literal = new Literal(literals.size(), nodes, signature);
      literals.put(key, literal);
    }
    return of(literal);
  }

  Diagram of(Literal literal) {
    return make(literal, ALL, NONE, NONE);
  }

  private Diagram make(Literal literal, Diagram yes, Diagram either, Diagram no) {
    if (either == ALL || yes == no) {
      return union(yes, either);
    }
    Key key = new Key(literal.id, yes.id, either.id, no.id);
    Diagram diagram = diagrams.get(key);
    if (diagram == null) {
      diagram = new Diagram(diagrams.size() + 2, literal, yes, either, no);
      diagrams.put(key, diagram);
    }
    return diagram;
  }

  Diagram combine(Connective connective, Diagram left, Diagram right) {
    return switch (connective) {
      case UNION -> union(left, right);
      case INTERSECTION -> intersect(left, right);
      case DIFFERENCE -> subtract(left, right);
    };
  }

  private Diagram union(Diagram a, Diagram b) {
    if (a == b || a.isLeaf() || b.isLeaf()) {
      return a == ALL || b == NONE ? a : b;
    }
    if (a.literal.id > b.literal.id) {
      return union(b, a);
    }
    Key key = new Key(a.id, b.id, 0, 0);
    Diagram known = results.get(key);
    if (known != null) {
      return known;
    }
    return remember(
        key,
        a.literal == b.literal
            ? make(a.literal, union(a.yes, b.yes), union(a.either, b.either), union(a.no, b.no))
            : make(a.literal, a.yes, union(a.either, b), a.no));
  }

  private Diagram intersect(Diagram a, Diagram b) {
    if (a == b || a.isLeaf() || b.isLeaf()) {
      return a == NONE || b == ALL ? a : b;
    }
    if (a.literal.id > b.literal.id) {
      return intersect(b, a);
    }
    Key key = new Key(a.id, b.id, 1, 0);
    Diagram known = results.get(key);
    if (known != null) {
      return known;
    }
    if (a.literal != b.literal) {
      return remember(
          key, make(a.literal, intersect(a.yes, b), intersect(a.either, b), intersect(a.no, b)));
    }
    // Spreading the middle branches over the outer ones, as is usual, would undo the laziness.
    Diagram yes = union(intersect(a.yes, union(b.yes, b.either)), intersect(a.either, b.yes));
    Diagram no = union(intersect(a.no, union(b.no, b.either)), intersect(a.either, b.no));
    return remember(key, make(a.literal, yes, intersect(a.either, b.either), no));
  }

  private Diagram subtract(Diagram a, Diagram b) {
    if (a == b || a == NONE || b.isLeaf()) {
      return b == NONE ? a : NONE;
    }
    Key key = new Key(a.id, b.id, 2, 0);
    Diagram known = results.get(key);
    if (known != null) {
      return known;
    }
    if (a != ALL && a.literal.id < b.literal.id) {
      return remember(
          key, make(a.literal, subtract(a.yes, b), subtract(a.either, b), subtract(a.no, b)));
    }
    boolean shared = a.literal == b.literal;
    Diagram yes = subtract(shared ? union(a.yes, a.either) : a, union(b.yes, b.either));
    Diagram no = subtract(shared ? union(a.no, a.either) : a, union(b.no, b.either));
    return remember(key, make(b.literal, yes, NONE, no));
  }

  private Diagram remember(Key key, Diagram result) {
    budget.spend(COST);
    results.put(key, result);
    return result;
  }
}
