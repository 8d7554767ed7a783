package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;

/** Evaluates types as far as the checker can, and splits on the labels that it does not know. */
final class Reducer {
  /** Splitting is exponential, and a literal index can be large. */
  private static final int STEPS_PER_QUESTION = 5_000_000;

  /**
   * What can be seen of an index.
   *
   * @param value a literal, or a {@link Index.Successor}; null if it is not known
   * @param tag its tag if it has type {@code *}, where that is known
   * @param root the variable under the casts
   */
  record View(@Nullable Object value, @Nullable Type tag, @Nullable Variable root, boolean fails) {}

  private static final View FAILURE = new View(null, null, null, true);

  private final Map<Variable, Type> types = new HashMap<>();
  private final Map<Variable, Index> aliases = new HashMap<>();
  private Span site;
  private int steps;

  Reducer(Span start) {
    site = start;
  }

  /** Starts a question about the source at a place. */
  void ask(Span span) {
    site = span;
    steps = 0;
  }

  Span site() {
    return site;
  }

  void step() {
    if (++steps > STEPS_PER_QUESTION) {
      throw new Rejection("the types here take too long to compare", site);
    }
  }

  Variable declare(Variable variable, Type type) {
    types.put(variable, type);
    return variable;
  }

  /** A new variable for the first part of a Π or a Σ. */
  Variable open(Type.Dependent type) {
    return declare(Values.variable(type.binder().name()), type.first());
  }

  void alias(Variable variable, Index value) {
    aliases.put(variable, value);
  }

  boolean isDeclared(Variable variable) {
    return types.containsKey(variable);
  }

  Type typeOf(Variable variable) {
    return types.getOrDefault(variable, Type.Base.DYNAMIC);
  }

  /** Head normal form. A {@code case} or {@code natrec} that remains waits for a variable. */
  Type reduce(Type type, Facts facts) {
    Type result = expose(type, facts);
    while (result instanceof Type.Named named) {
      result = expose(named.definition, facts);
    }
    return result;
  }

  /** The same, but it stops at a name. */
  Type expose(Type type, Facts facts) {
    Type result = type;
    for (Type next = unfold(result, facts); next != null; next = unfold(result, facts)) {
      result = next;
    }
    return result;
  }

  private @Nullable Type unfold(Type type, Facts facts) {
    step();
    if (type instanceof Type.Case choice) {
      View header = view(choice.header(), facts);
      if (header.fails() || header.value() == null) {
        return header.fails() ? Type.Base.FAILED : null;
      }
      return header.value() instanceof String label
          ? choice.branches().getOrDefault(label, Type.Base.FAILED)
          : Type.Base.FAILED;
    }
    if (!(type instanceof Type.NatRec natrec)) {
      return null;
    }
    View index = view(natrec.index(), facts);
    if (index.value() instanceof Index.Successor next) {
      return natrec.successorOf(natrec.at(next.number()));
    }
    if (index.value() instanceof Long number) {
      boolean staysTheSame =
          natrec.successor() instanceof Type.Unknown layer && layer.variable() == natrec.previous();
      return (number == 0 || staysTheSame)
          ? natrec.zero()
          : natrec.successorOf(natrec.at(new Index.Constant(number - 1)));
    }
    return (index.fails() || index.value() != null) ? Type.Base.FAILED : null;
  }

  View view(Index index, Facts facts) {
    if (index instanceof Index.Name name) {
      return viewVariable(name.variable(), facts);
    }
    if (index instanceof Index.Cast cast) {
      View operand = view(cast.value(), facts);
      return operand.fails()
          ? operand
          : viewCast(operand, reduce(cast.source(), facts), reduce(cast.target(), facts));
    }
    Object value = index instanceof Index.Constant constant ? constant.value() : index;
    return new View(index instanceof Index.Computed ? null : value, null, null, false);
  }

  private View viewVariable(Variable variable, Facts facts) {
    Index known = aliases.getOrDefault(variable, facts.about(variable));
    if (known != null) {
      return view(known, facts);
    }
    Object label =
        (reduce(typeOf(variable), facts) instanceof Type.Labels set && set.labels().size() == 1)
            ? set.labels().first()
            : null;
    return new View(label, null, variable, false);
  }

  private static View viewCast(View operand, Type source, Type target) {
    if (source == Type.Base.FAILED || isEmpty(target)) {
      return FAILURE;
    }
    Type tag = source == Type.Base.DYNAMIC ? operand.tag() : isSettled(source) ? source : null;
    if (target == Type.Base.DYNAMIC) {
      return new View(operand.value(), tag, operand.root(), false);
    }
    boolean collides =
        tag != null
            && (target instanceof Type.Base || target instanceof Type.Labels)
            && !isBelow(tag, target);
    boolean isForeign =
        operand.value() instanceof String label
            && target instanceof Type.Labels set
            && !set.labels().contains(label);
    return (collides || isForeign)
        ? FAILURE
        : new View(operand.value(), null, operand.root(), false);
  }

  static boolean isEmpty(Type reduced) {
    return reduced == Type.Base.BOTTOM || reduced == Type.Base.FAILED;
  }

  private static boolean isSettled(Type reduced) {
    return reduced instanceof Type.Base
        || reduced instanceof Type.Labels
        || reduced instanceof Type.Dependent;
  }

  /** Subtyping on the types without parts. */
  static boolean isBelow(Type left, Type right) {
    return left == right
        || (left == Type.Base.NAT && right == Type.Base.INT)
        || (left instanceof Type.Labels smaller
            && right instanceof Type.Labels larger
            && larger.labels().containsAll(smaller.labels()));
  }

  /** The ways in which a header can get past its casts. In each, its label is known. */
  List<Facts> split(Index header, Set<String> branches, Facts facts) {
    step();
    View view = view(header, facts);
    Variable root = view.root();
    if (view.fails() || view.value() != null || root == null) {
      return view.value() instanceof String ? List.of(facts) : List.of();
    }
    Type own = reduce(typeOf(root), facts);
    Type outer = header instanceof Index.Cast cast ? reduce(cast.target(), facts) : own;
    List<Facts> ways = new ArrayList<>();
    if ((outer instanceof Type.Case ? outer : own) instanceof Type.Case choice) {
      for (Facts way : split(choice.header(), choice.branches().keySet(), facts)) {
        ways.addAll(split(header, branches, way));
      }
    } else if (!isEmpty(own)) {
      Type finest = own instanceof Type.Labels ? own : outer;
      for (String label : finest instanceof Type.Labels set ? set.labels() : branches) {
        ways.addAll(split(header, branches, facts.with(root, new Index.Constant(label))));
      }
    }
    return ways;
  }

  /** Each label that a header can have, with all that is then certain. */
  Map<String, Facts> reachable(Index header, Set<String> branches, Facts facts) {
    Variable root = view(header, facts).root();
    Map<String, Facts> reached = new LinkedHashMap<>();
    for (Facts way : split(header, branches, facts)) {
      String label = String.valueOf(view(header, way).value());
      if (reached.put(label, way) != null && root != null) {
        reached.put(label, facts.with(root, new Index.Constant(label)));
      }
    }
    return reached;
  }
}
