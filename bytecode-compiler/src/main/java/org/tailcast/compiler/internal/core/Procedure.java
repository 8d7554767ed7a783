package org.tailcast.compiler.internal.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;

/** A function with no free variables: those it had are its first {@code captures} parameters. */
public record Procedure(
    String name,
    List<Variable> parameters,
    int captures,
    List<Optional<TypeGraph>> annotations,
    Expression body,
    Span span) {
  public Signature signature() {
    List<Representation> representations = new ArrayList<>();
    for (Variable parameter : parameters) {
      representations.add(parameter.representation());
    }
    return new Signature(representations, body.representation());
  }
}
