package org.tailcast.conformance.gcl;

/** A written type. Its {@code toString} is .gcl source, fully parenthesised. */
sealed interface Type {
  Type UNKNOWN = new Named("?");
  Type ANY = new Named("Any");
  Type INT = new Named("Int");
  Type NIL = new Named("[]");

  /** A built-in name, an atom or a string. */
  record Named(String text) implements Type {
    @Override
    public String toString() {
      return text.startsWith("`") ? "(" + text + ")" : text;
    }
  }

  /** Both ends are included. */
  record Interval(int least, int greatest) implements Type {
    @Override
    public String toString() {
      return least == greatest ? Integer.toString(least) : least + "--" + greatest;
    }
  }

  /** {@code rec X . element * ([] -> X)}, for an element that is one token and not {@code ?}. */
  record Stream(Type element) implements Type {
    @Override
    public String toString() {
      return "Stream(" + element + ")";
    }
  }

  /** A complement. */
  record Not(Type operand) implements Type {
    @Override
    public String toString() {
      return "(~" + operand + ")";
    }
  }

  /** The operator is one of {@code | & * ->}. */
  record Binary(Type left, String operator, Type right) implements Type {
    @Override
    public String toString() {
      return "(" + left + " " + operator + " " + right + ")";
    }
  }

  default Type or(Type other) {
    return new Binary(this, "|", other);
  }

  default Type and(Type other) {
    return new Binary(this, "&", other);
  }

  default Type times(Type second) {
    return new Binary(this, "*", second);
  }

  default Type to(Type result) {
    return new Binary(this, "->", result);
  }

  default Type not() {
    return new Not(this);
  }
}
