package org.tailcast.compiler.internal.lang.ldgv;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tailcast.compiler.internal.core.Variable;

/**
 * Rids a type of a variable that it must not outlive. The result is a common supertype of the
 * branches, with {@code *} wherever they have none, so the type is always consistent with it.
 */
final class Widening {
  private final Reducer reducer;
  private final Facts facts;

  Widening(Reducer reducer, Facts facts) {
    this.reducer = reducer;
    this.facts = facts;
  }

  Type without(Variable variable, Type type) {
    return erase(variable, type, true);
  }

  private Type erase(Variable variable, Type type, boolean upwards) {
    reducer.step();
    if (!type.mentions(variable)) {
      return type;
    }
    if (type instanceof Type.Dependent pair) {
      Variable binder = reducer.open(pair);
      Type first = erase(variable, pair.first(), pair.isPair() == upwards);
      Type second = erase(variable, pair.secondAt(new Index.Name(binder)), upwards);
      return Type.Dependent.of(
          pair.form(),
          binder,
          first,
          first == pair.first() ? second : erase(binder, second, upwards),
          null);
    }
    if (type instanceof Type.Case choice) {
      return eraseCase(variable, choice, upwards);
    }
    if (!(type instanceof Type.NatRec natrec)) {
      return Type.Base.DYNAMIC;
    }
    Type zero = erase(variable, natrec.zero(), upwards);
    if (natrec.index().free().contains(variable)) {
      return isFree(upwards ? type : zero, upwards ? zero : type) ? zero : Type.Base.DYNAMIC;
    }
    return Type.NatRec.of(
        natrec.index(), zero, natrec.previous(), erase(variable, natrec.successor(), upwards));
  }

  private Type eraseCase(Variable variable, Type.Case choice, boolean upwards) {
    Set<String> labels = choice.branches().keySet();
    Map<String, Type> branches = new LinkedHashMap<>();
    reducer
        .reachable(choice.header(), labels, facts)
        .forEach(
            (label, way) -> {
              Type branch = choice.branches().getOrDefault(label, Type.Base.BOTTOM);
              branches.put(label, new Widening(reducer, way).erase(variable, branch, upwards));
            });
    if (!choice.header().free().contains(variable)) {
      return Type.Case.of(choice.header(), branches);
    }
    return branches.values().stream()
        .reduce((left, right) -> bound(left, right, upwards))
        .orElse(Type.Base.DYNAMIC);
  }

  /** A common supertype, or a common subtype. */
  private Type bound(Type one, Type other, boolean upwards) {
    if (isFree(one, other) || isFree(other, one)) {
      return isFree(one, other) == upwards ? other : one;
    }
    Type left = reducer.reduce(one, facts);
    Type right = reducer.reduce(other, facts);
    if (upwards && left instanceof Type.Labels some && right instanceof Type.Labels more) {
      return Type.Labels.of(Stream.concat(some.labels().stream(), more.labels().stream()).toList());
    }
    // A name may be recursive, so only types that are written out are walked.
    if (one instanceof Type.Dependent a
        && other instanceof Type.Dependent b
        && a.form() == b.form()) {
      Type first = bound(a.first(), b.first(), a.isPair() == upwards);
      return Type.Dependent.plain(
          a.form(), first, bound(second(a, upwards), second(b, upwards), upwards));
    }
    return Type.Base.DYNAMIC;
  }

  private Type second(Type.Dependent type, boolean upwards) {
    Variable binder = reducer.open(type);
    return erase(binder, type.secondAt(new Index.Name(binder)), upwards);
  }

  private boolean isFree(Type left, Type right) {
    return Subtyping.holds(reducer, Subtyping.Relation.FREE, left, right, facts);
  }
}
