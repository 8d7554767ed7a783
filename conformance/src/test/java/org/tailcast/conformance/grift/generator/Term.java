package org.tailcast.conformance.grift.generator;

import java.util.List;

/** An expression with its static type, which is a view of its shape. It prints as its code. */
record Term(String code, Type type, Type shape) {
  /** A term whose static type is its whole shape. */
  static Term precise(String code, Type shape) {
    return new Term(code, shape, shape);
  }

  static List<Type> types(List<Term> terms) {
    return terms.stream().map(Term::type).toList();
  }

  static List<Type> shapes(List<Term> terms) {
    return terms.stream().map(Term::shape).toList();
  }

  /** The formal parameters that declare these variables. */
  static List<String> formals(List<Term> variables) {
    return variables.stream()
        .map(
            variable ->
                variable.type.isDyn() ? variable.code : Code.clause(variable, ":", variable.type))
        .toList();
  }

  Term withCode(String other) {
    return new Term(other, type, shape);
  }

  /** The term for code that takes out a part of this one: a field, a result or a content. */
  Term part(int index, String other) {
    Type view = type.unfold();
    return new Term(
        other,
        view.isDyn() ? Type.DYN : view.parts().get(index),
        shape.unfold().parts().get(index));
  }

  @Override
  public String toString() {
    return code;
  }
}
