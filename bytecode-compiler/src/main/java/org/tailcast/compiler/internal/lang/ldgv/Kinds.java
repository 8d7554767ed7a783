package org.tailcast.compiler.internal.lang.ldgv;

import java.util.IdentityHashMap;

/** The least kind of a type. */
final class Kinds {
  private final IdentityHashMap<Type, Kind> known = new IdentityHashMap<>();

  Kind of(Type type) {
    Kind kind = known.get(type);
    if (kind == null) {
      kind = derive(type);
      known.put(type, kind);
    }
    return kind;
  }

  private Kind derive(Type type) {
    if (type instanceof Type.Named named) {
      return named.kind;
    }
    if (type instanceof Type.Dependent pair) {
      Kind own = pair.form() == Type.Form.LINEAR_FUNCTION ? Kind.LINEAR : Kind.UNRESTRICTED;
      return pair.isPair() ? own.join(of(pair.first())).join(of(pair.second())) : own;
    }
    if (type instanceof Type.Case choice) {
      return choice.branches().values().stream().map(this::of).reduce(Kind::join).orElse(Kind.UNIT);
    }
    if (type instanceof Type.NatRec natrec) {
      return of(natrec.zero()).join(of(natrec.successorOf(natrec.zero())));
    }
    if (type instanceof Type.Labels || type == Type.Base.DYNAMIC) {
      return Kind.INDEX;
    }
    return (type == Type.Base.UNIT || Reducer.isEmpty(type)) ? Kind.UNIT : Kind.UNRESTRICTED;
  }
}
