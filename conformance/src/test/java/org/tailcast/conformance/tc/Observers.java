package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.conformance.tc.Expressions.Typed;
import org.tailcast.conformance.tc.Type.Pair;

/** Code that prints a variable while relying on its type, and calls the functions inside it. */
record Observers(Expressions expressions) {
  Code of(String name, Type type, Scope scope, int depth) {
    if (Relations.isSubtype(type, Type.INT)) {
      return Code.of("(print ($ + 1))", name);
    } else if (type.equals(Type.FLOAT)) {
      return Code.of("(print ($ + 0.5))", name);
    } else if (type.equals(Type.STRING)) {
      return Code.of("(print ($ ^ \".\"))", name);
    } else if (depth <= 0 || type.equals(Type.ANY)) {
      return Code.of("(print $)", name);
    } else if (Expressions.canEliminate(type) && !(Relations.unfold(type) instanceof Pair)) {
      Typed result =
          expressions.eliminate(new Typed(Code.of(name), type), scope, depth > 2 ? 1 : 0);
      String next = expressions.dice.name("seen");
      Code rest = of(next, result.type(), scope, depth - 1);
      return Code.of("(let $ : $ = $ in $)", next, result.type(), result.code(), rest);
    }
    return expressions.matches.on(
        Code.of(name),
        type,
        (part, bound) -> {
          List<Code> steps = new ArrayList<>();
          bound.forEach(each -> steps.add(of(each.name(), each.type(), scope, depth - 1)));
          return steps.isEmpty()
              ? Code.of("(print $)", name)
              : Code.of("($)", Code.join("; ", steps));
        });
  }
}
