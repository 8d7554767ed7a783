package org.tailcast.conformance.ldgv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The variables that a term may use, and how much deeper it may nest. */
record Scope(List<Typed> variables, int depth) {
  Scope with(String name, Type type, Type truth) {
    List<Typed> more = new ArrayList<>(variables);
    more.add(new Typed(new Term.Variable(name), type, truth));
    return new Scope(more, depth);
  }

  Scope deeper() {
    return new Scope(variables, depth - 1);
  }

  Scope shallow() {
    return new Scope(variables, Math.min(depth - 1, 1));
  }

  /** In a branch, the header has its singleton type and the types that look at it are reduced. */
  Scope knowing(Term.Variable header, String label) {
    Substitution fact = Substitution.of(header.name(), new Term.Literal(label));
    List<Typed> narrowed = new ArrayList<>();
    for (Typed variable : variables) {
      Type type = variable.term().equals(header) ? Type.singleton(label) : variable.type();
      narrowed.add(new Typed(variable.term(), fact.in(type), fact.in(variable.truth())));
    }
    return new Scope(narrowed, depth);
  }

  List<Typed> where(Predicate<Typed> test) {
    return variables.stream().filter(test).toList();
  }

  List<Typed> labelVariables() {
    return where(variable -> variable.type() instanceof Type.Labels);
  }

  List<String> labelsOf(Term variable) {
    return ((Type.Labels) where(known -> known.term().equals(variable)).get(0).type()).labels();
  }
}
