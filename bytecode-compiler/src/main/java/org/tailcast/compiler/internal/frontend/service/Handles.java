package org.tailcast.compiler.internal.frontend.service;

import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.language.CoreBuilder;
import org.tailcast.vm.internal.type.simple.Type;

/** What a front end from outside holds in place of the core's own types, variables and code. */
final class Handles {
  private record OfType(Type type) implements CoreBuilder.Type {
    @Override
    public String toString() {
      return type.toString();
    }
  }

  private record OfCode(Expression expression, CoreBuilder.Type type) implements CoreBuilder.Code {}

  record OfVariable(Variable variable, CoreBuilder.Type type) implements CoreBuilder.Variable {
    OfVariable(String name, CoreBuilder.Type type) {
      this(Variable.typed(name, Handles.type(type), false), type);
    }
  }

  private Handles() {}

  static CoreBuilder.Type of(Type type) {
    return new OfType(type);
  }

  static CoreBuilder.Code of(Expression expression, CoreBuilder.Type type) {
    return new OfCode(expression, type);
  }

  static Expression expression(CoreBuilder.Code code) {
    return ((OfCode) code).expression();
  }

  static Type type(CoreBuilder.Type type) {
    return ((OfType) type).type();
  }

  static List<Type> types(List<CoreBuilder.Type> types) {
    return types.stream().map(Handles::type).toList();
  }

  static List<CoreBuilder.Type> parts(CoreBuilder.Type type) {
    return type(type).parts().stream().map(Handles::of).toList();
  }
}
