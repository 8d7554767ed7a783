package org.tailcast.conformance.grift.reference;

import java.util.List;

/** Reads the notation of types. */
final class TypeParser {
  private TypeParser() {}

  static Type parse(Datum datum, Scope scope) {
    if (datum instanceof Datum.Form form) {
      return compound(form, scope);
    }
    if (scope.meanings().get(datum.asName()) instanceof Scope.TypeVariable variable) {
      return variable.type();
    }
    return switch (scope.builtIn(datum)) {
      case "Int" -> Type.INT;
      case "Float" -> Type.FLOAT;
      case "Bool" -> Type.BOOL;
      case "Char" -> Type.CHAR;
      case "Unit" -> Type.UNIT;
      case "Dyn" -> Type.DYN;
      default -> throw Stop.rejected(datum.position(), "unknown type");
    };
  }

  private static Type compound(Datum.Form form, Scope scope) {
    if (form.size() == 0) {
      return Type.UNIT;
    }
    int arrow = form.size() - 2;
    if (form.hasWord(arrow, "->")) {
      return new Type.Function(
          parseAll(form.items().subList(0, arrow), scope), parse(form.get(arrow + 1), scope));
    }
    return switch (scope.builtIn(form.get(0))) {
      case "Tuple" -> form.size() == 1 ? Type.UNIT : new Type.Tuple(parseAll(form.from(1), scope));
      case "GRef", "Ref" -> container(Type.Family.GUARDED_BOX, form, scope);
      case "GVect", "Vect" -> container(Type.Family.GUARDED_VECTOR, form, scope);
      case "MRef" -> container(Type.Family.MONOTONIC_BOX, form, scope);
      case "MVect" -> container(Type.Family.MONOTONIC_VECTOR, form, scope);
      case "Rec", "μ" -> recursive(form, scope);
      default -> throw Stop.rejected(form.position(), "unknown type constructor");
    };
  }

  private static List<Type> parseAll(List<Datum> data, Scope scope) {
    return data.stream().map(datum -> parse(datum, scope)).toList();
  }

  private static Type container(Type.Family family, Datum.Form form, Scope scope) {
    form.requireSize(2);
    return new Type.Container(family, parse(form.get(1), scope));
  }

  private static Type recursive(Datum.Form form, Scope scope) {
    form.requireSize(3);
    Type.Recursive binder = new Type.Recursive();
    Type body =
        parse(form.get(2), scope.with(form.get(1).asName(), new Scope.TypeVariable(binder)));
    form.require(!body.unfold().equals(binder), "the variable must lie under a constructor");
    binder.tie(body);
    return binder;
  }
}
