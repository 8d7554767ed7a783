package org.tailcast.compiler.internal.lang.ldgv;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;

/** Finds the Π or Σ under which a value is applied or taken apart. */
final class Shapes {
  private final Reducer reducer;

  Shapes(Reducer reducer) {
    this.reducer = reducer;
  }

  /** Null if some branch of the type is of another sort. A {@code case} moves into the parts. */
  Type.@Nullable Dependent of(Type type, boolean isPair, Facts facts) {
    Type reduced = reducer.reduce(type, facts);
    Type.Form form = isPair ? Type.Form.PAIR : Type.Form.FUNCTION;
    if (reduced instanceof Type.Dependent shape) {
      return shape.isPair() == isPair ? shape : null;
    }
    if (reduced == Type.Base.DYNAMIC) {
      return Type.Dependent.plain(form, reduced, reduced);
    }
    if (Reducer.isEmpty(reduced)) {
      return Type.Dependent.plain(
          form, isPair ? Type.Base.BOTTOM : Type.Base.DYNAMIC, Type.Base.BOTTOM);
    }
    if (reduced instanceof Type.NatRec natrec) {
      return of(natrec.zero(), isPair, facts);
    }
    return reduced instanceof Type.Case choice ? distribute(choice, form, facts) : null;
  }

  private Type.@Nullable Dependent distribute(Type.Case choice, Type.Form plainForm, Facts facts) {
    Type.Form form = plainForm;
    Variable binder = Values.variable("x");
    Map<String, Type> firsts = new LinkedHashMap<>();
    Map<String, Type> seconds = new LinkedHashMap<>();
    for (Map.Entry<String, Facts> way :
        reducer.reachable(choice.header(), choice.branches().keySet(), facts).entrySet()) {
      Type.Dependent shape = of(choice, plainForm == Type.Form.PAIR, way.getValue());
      if (shape == null) {
        return null;
      }
      form = shape.form() == Type.Form.LINEAR_FUNCTION ? shape.form() : form;
      firsts.put(way.getKey(), shape.first());
      seconds.put(way.getKey(), shape.secondAt(new Index.Name(binder)));
    }
    return Type.Dependent.of(
        form,
        binder,
        Type.Case.of(choice.header(), firsts),
        Type.Case.of(choice.header(), seconds),
        null);
  }
}
