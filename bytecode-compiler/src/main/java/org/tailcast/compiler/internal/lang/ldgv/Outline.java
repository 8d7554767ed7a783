package org.tailcast.compiler.internal.lang.ldgv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tailcast.compiler.internal.core.Variable;

/**
 * Turns a type into lists that are equal if two types differ only in the names of bound variables,
 * and in how they write an index whose value is the same.
 */
final class Outline {
  private final Reducer reducer;
  private final Facts facts;
  private final Map<Variable, Integer> depths = new HashMap<>();
  private int depth;

  Outline(Reducer reducer, Facts facts) {
    this.reducer = reducer;
    this.facts = facts;
  }

  Object of(Type type) {
    reducer.step();
    if (type instanceof Type.Labels set) {
      return set.labels();
    }
    if (type instanceof Type.Dependent pair) {
      Index known = pair.known();
      return List.of(
          pair.form(),
          of(pair.first()),
          under(pair.binder(), pair.second()),
          known == null ? "" : of(known));
    }
    if (type instanceof Type.Case choice) {
      Map<String, Object> branches = new HashMap<>();
      choice.branches().forEach((label, branch) -> branches.put(label, of(branch)));
      return List.of(of(choice.header()), branches);
    }
    if (type instanceof Type.NatRec natrec) {
      return List.of(
          of(natrec.index()), of(natrec.zero()), under(natrec.previous(), natrec.successor()));
    }
    if (type instanceof Type.Unknown unknown) {
      Index index = unknown.index();
      return List.of(name(unknown.variable()), index == null ? "" : of(index));
    }
    return type;
  }

  Object of(Index index) {
    if (index instanceof Index.Cast cast) {
      return of(cast.value());
    }
    if (index instanceof Index.Computed call) {
      return List.of(call.text(), call.arguments().stream().map(this::of).toList());
    }
    if (index instanceof Index.Name name && depths.containsKey(name.variable())) {
      return name(name.variable());
    }
    Reducer.View view = reducer.view(index, facts);
    if (view.value() instanceof Index.Successor next) {
      return List.of(of(next.number()));
    }
    return view.value() != null ? view.value() : Objects.requireNonNullElse(view.root(), "");
  }

  private Object name(Variable variable) {
    Integer bound = depths.get(variable);
    return bound != null ? bound : variable;
  }

  private Object under(Variable binder, Type body) {
    Integer outer = depths.put(binder, depth++);
    Object outline = of(body);
    depth--;
    depths.compute(binder, (unused, inner) -> outer);
    return outline;
  }
}
