package org.tailcast.conformance.ldgv;

/** What names stand for: a {@link Value}, or for a type variable a {@link Closed} type. */
record Environment(String name, Object meaning, Environment outer) {
  static final Environment EMPTY = new Environment("", null, null);

  /** A type with the meanings of its variables. */
  record Closed(Type type, Environment environment) {
    static Closed of(Type type) {
      return new Closed(type, EMPTY);
    }

    Closed first() {
      return new Closed(((Type.Dependent) type).first(), environment);
    }

    Closed second(Value first) {
      Type.Dependent whole = (Type.Dependent) type;
      return new Closed(whole.second(), environment.with(whole.binder(), first));
    }
  }

  Environment with(String variable, Object content) {
    return new Environment(variable, content, this);
  }

  Object get(String variable) {
    return name.equals(variable) ? meaning : outer.get(variable);
  }
}
