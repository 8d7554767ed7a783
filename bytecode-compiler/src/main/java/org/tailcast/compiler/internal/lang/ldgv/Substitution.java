package org.tailcast.compiler.internal.lang.ldgv;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;

/** Replaces one variable throughout a type, renaming the binders that would capture. */
final class Substitution {
  private final Variable variable;
  private final @Nullable Index value;
  private final @Nullable Function<Type.Unknown, Type> type;
  private final Set<Variable> incoming;
  private final IdentityHashMap<Type, Type> done = new IdentityHashMap<>();

  private Substitution(
      Variable variable,
      @Nullable Index value,
      @Nullable Function<Type.Unknown, Type> type,
      Set<Variable> incoming) {
    this.variable = variable;
    this.value = value;
    this.type = type;
    this.incoming = incoming;
  }

  static Substitution of(Variable variable, Index value) {
    return new Substitution(variable, value, null, value.free());
  }

  /** For a type variable. The replacement may depend on the index of each occurrence. */
  static Substitution ofType(Variable variable, Function<Type.Unknown, Type> type) {
    Type sample = type.apply(new Type.Unknown(variable, new Index.Constant(0L)));
    return new Substitution(variable, null, type, sample.free());
  }

  Type in(Type subject) {
    if (!subject.mentions(variable)) {
      return subject;
    }
    Type result = done.get(subject);
    if (result == null) {
      result = rebuild(subject);
      done.put(subject, result);
    }
    return result;
  }

  private Type rebuild(Type subject) {
    if (subject instanceof Type.Dependent pair) {
      boolean clashes = pair.binder() == variable || incoming.contains(pair.binder());
      Variable binder = clashes ? Values.variable(pair.binder().name()) : pair.binder();
      Type second = clashes ? pair.secondAt(new Index.Name(binder)) : pair.second();
      Index known = pair.known();
      return Type.Dependent.of(
          pair.form(), binder, in(pair.first()), in(second), known == null ? null : in(known));
    }
    if (subject instanceof Type.Case choice) {
      Map<String, Type> branches = new LinkedHashMap<>();
      choice.branches().forEach((label, branch) -> branches.put(label, in(branch)));
      return Type.Case.of(in(choice.header()), branches);
    }
    if (subject instanceof Type.NatRec natrec) {
      boolean clashes = natrec.previous() == variable || incoming.contains(natrec.previous());
      Variable previous = clashes ? Values.variable(natrec.previous().name()) : natrec.previous();
      Type successor =
          clashes ? natrec.successorOf(new Type.Unknown(previous, null)) : natrec.successor();
      return Type.NatRec.of(in(natrec.index()), in(natrec.zero()), previous, in(successor));
    }
    Type.Unknown unknown = (Type.Unknown) subject;
    Index index = unknown.index();
    Type.Unknown moved = new Type.Unknown(unknown.variable(), index == null ? null : in(index));
    return (type != null && unknown.variable() == variable) ? type.apply(moved) : moved;
  }

  private Index in(Index index) {
    if (!index.free().contains(variable)) {
      return index;
    }
    if (index instanceof Index.Successor next) {
      return new Index.Successor(in(next.number()));
    }
    if (index instanceof Index.Cast cast) {
      return Index.Cast.of(in(cast.value()), in(cast.source()), in(cast.target()), cast.label());
    }
    if (index instanceof Index.Computed call) {
      return new Index.Computed(
          call.function(), call.text(), call.arguments().stream().map(this::in).toList());
    }
    return Objects.requireNonNull(value);
  }
}
