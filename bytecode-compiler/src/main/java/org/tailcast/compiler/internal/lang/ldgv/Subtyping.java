package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;

/** One question of subtyping. Every rule is a conjunction, so an assumption is never withdrawn. */
final class Subtyping {
  /** Which relation is asked for. */
  enum Relation {
    /** A ≤ B. */
    SUBTYPE,
    /** A ≤ B, and no header has to be evaluated for its blame. It needs no cast. */
    FREE,
    /** A ≲ B: a cast may succeed. */
    CONSISTENT
  }

  private static final int MAXIMUM_INDUCTIONS = 6;

  /** The claim of an induction on a variable, which holds at the variables in {@code smaller}. */
  private record Hypothesis(Type left, Type right, Variable index, Set<Variable> smaller) {}

  private final Reducer reducer;
  private final Relation relation;
  private final Set<List<Object>> assumed = new HashSet<>();
  private final IdentityHashMap<Type, Set<Type>> closedPairs = new IdentityHashMap<>();
  private final Deque<Hypothesis> hypotheses = new ArrayDeque<>();

  private Subtyping(Reducer reducer, Relation relation) {
    this.reducer = reducer;
    this.relation = relation;
  }

  static boolean holds(Reducer reducer, Relation relation, Type left, Type right, Facts facts) {
    return new Subtyping(reducer, relation).relate(left, right, facts);
  }

  private boolean relate(Type source, Type target, Facts facts) {
    if (source == target || holdsAtEveryIndex(source, target, facts)) {
      return true;
    }
    Type left = reducer.expose(source, facts);
    Type right = reducer.expose(target, facts);
    if (left instanceof Type.Named || right instanceof Type.Named) {
      return !assumed.add(outline(left, right, facts))
          || relate(reducer.reduce(left, facts), reducer.reduce(right, facts), facts);
    }
    if (left == right || left == Type.Base.BOTTOM) {
      return true;
    }
    boolean isLenient = relation == Relation.CONSISTENT;
    if (isLenient && (left == Type.Base.DYNAMIC || right == Type.Base.DYNAMIC)) {
      return true;
    }
    if (left == Type.Base.FAILED || (isLenient && right == Type.Base.FAILED)) {
      return relation != Relation.FREE;
    }
    if ((right instanceof Type.Case ? right : left) instanceof Type.Case choice) {
      return reducer.split(choice.header(), choice.branches().keySet(), facts).stream()
          .allMatch(way -> relate(left, right, way));
    }
    if ((left instanceof Type.NatRec ? left : right) instanceof Type.NatRec natrec) {
      return byInduction(left, right, natrec, facts);
    }
    if (left instanceof Type.Dependent smaller && right instanceof Type.Dependent larger) {
      return wasSeen(smaller, larger) || relateParts(smaller, larger, facts);
    }
    return left instanceof Type.Unknown
        ? areAlike(left, right, facts)
        : Reducer.isBelow(left, right);
  }

  /** Inferred types share their parts, and would be walked an exponential number of times. */
  private boolean wasSeen(Type left, Type right) {
    return left.free().isEmpty()
        && right.free().isEmpty()
        && hypotheses.isEmpty()
        && !closedPairs
            .computeIfAbsent(left, unused -> Collections.newSetFromMap(new IdentityHashMap<>()))
            .add(right);
  }

  private boolean relateParts(Type.Dependent left, Type.Dependent right, Facts facts) {
    if (left.form() != right.form()
        && (left.isPair() || right.form() != Type.Form.LINEAR_FUNCTION)) {
      return false;
    }
    Index known = left.known();
    Index promised = right.known();
    Outline outline = new Outline(reducer, facts);
    if (promised != null && (known == null || !outline.of(known).equals(outline.of(promised)))) {
      return false;
    }
    // An argument comes from the right, and the first part of a pair from the left.
    Type.Dependent giver = left.isPair() ? left : right;
    Type.Dependent taker = left.isPair() ? right : left;
    if (!relate(giver.first(), taker.first(), facts)) {
      return false;
    }
    Index given = known != null ? known : new Index.Name(reducer.open(giver));
    Index taken =
        relation == Relation.CONSISTENT
            ? Index.Cast.of(
                given, giver.first(), taker.first(), new BlameLabel("", false, reducer.site()))
            : given;
    return left.isPair()
        ? relate(left.secondAt(given), right.secondAt(taken), facts)
        : relate(left.secondAt(taken), right.secondAt(given), facts);
  }

  /** Spares unfolding two {@code natrec} types at the same literal, which may be a million. */
  private boolean holdsAtEveryIndex(Type source, Type target, Facts facts) {
    if (!(source instanceof Type.NatRec left
        && target instanceof Type.NatRec right
        && left.index() instanceof Index.Constant one
        && right.index() instanceof Index.Constant other
        && one.value().equals(other.value()))) {
      return false;
    }
    Index any = new Index.Name(newNatural());
    return holds(reducer, relation, left.at(any), right.at(any), facts);
  }

  private boolean byInduction(Type left, Type right, Type.NatRec natrec, Facts facts) {
    if (areAlike(left, right, facts)) {
      return true;
    }
    Variable index = reducer.view(natrec.index(), facts).root();
    if (index == null) {
      Index any = new Index.Name(newNatural());
      return relate(
          generalize(left, natrec, any, facts), generalize(right, natrec, any, facts), facts);
    }
    if (isHypothesis(left, right, index, facts)) {
      return true;
    }
    if (hypotheses.size() == MAXIMUM_INDUCTIONS
        || !relate(left, right, facts.with(index, new Index.Constant(0L)))) {
      return false;
    }
    Variable predecessor = newNatural();
    hypotheses.push(new Hypothesis(left, right, index, new HashSet<>()));
    for (Hypothesis hypothesis : hypotheses) {
      if (hypothesis.index() == index || hypothesis.smaller().contains(index)) {
        hypothesis.smaller().add(predecessor);
      }
    }
    boolean holds =
        relate(left, right, facts.with(index, new Index.Successor(new Index.Name(predecessor))));
    hypotheses.pop();
    return holds;
  }

  private Type generalize(Type type, Type.NatRec like, Index any, Facts facts) {
    Outline outline = new Outline(reducer, facts);
    return (type instanceof Type.NatRec natrec
            && outline.of(natrec.index()).equals(outline.of(like.index())))
        ? natrec.at(any)
        : type;
  }

  private boolean isHypothesis(Type left, Type right, Variable index, Facts facts) {
    for (Hypothesis claim : hypotheses) {
      Facts moved = facts.with(claim.index(), new Index.Name(index));
      if (claim.smaller().contains(index)
          && outline(claim.left(), claim.right(), moved).equals(outline(left, right, facts))) {
        return true;
      }
    }
    return false;
  }

  private Variable newNatural() {
    return reducer.declare(Values.variable("n"), Type.Base.NAT);
  }

  private boolean areAlike(Type left, Type right, Facts facts) {
    List<Object> both = outline(left, right, facts);
    return both.get(0).equals(both.get(1));
  }

  private List<Object> outline(Type left, Type right, Facts facts) {
    Outline outline = new Outline(reducer, facts);
    return List.of(outline.of(left), outline.of(right));
  }
}
