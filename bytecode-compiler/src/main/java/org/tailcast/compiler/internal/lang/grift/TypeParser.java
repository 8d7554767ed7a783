package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SpellingHint;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;

/** Parses types. A {@code Rec} becomes a cycle. */
final class TypeParser {
  private final Types types;
  private final Scope scope;
  private final @Nullable BiConsumer<Datum, Scope> onAnnotation;

  /** The drafts of the enclosing {@code Rec}s, which have no constructor yet. */
  private final Set<Type> open = new HashSet<>();

  TypeParser(Types types, Scope scope, @Nullable BiConsumer<Datum, Scope> onAnnotation) {
    this.types = types;
    this.scope = scope;
    this.onAnnotation = onAnnotation;
  }

  Type parse(Datum datum) {
    Type draft = draft(datum);
    Type type;
    try {
      type = types.intern(draft);
    } catch (Rejection tooLarge) {
      throw datum.reject(tooLarge.reason());
    }
    if (onAnnotation != null) {
      onAnnotation.accept(datum, scope);
    }
    return type;
  }

  private Type draft(Datum datum) {
    if (datum instanceof Datum.Form form) {
      return compound(form);
    }
    if (!(datum instanceof Datum.Symbol symbol)) {
      throw datum.reject("expected a type");
    }
    Scope.Meaning meaning = scope.lookUp(symbol.name());
    if (meaning instanceof Scope.TypeVariable variable) {
      return variable.draft();
    }
    if (meaning != null) {
      throw datum.reject(symbol.name() + " is a variable here, not a type");
    }
    Constructor constructor = Constructor.spelled(symbol.name());
    if (constructor == null || !constructor.accepts(0)) {
      throw datum.reject(
          "unknown type " + symbol.name() + SpellingHint.among(symbol.name(), builtInNames()));
    }
    return types.of(constructor);
  }

  static List<String> builtInNames() {
    return List.of(
        "Dyn Int Float Bool Char Unit Tuple Ref Vect GRef GVect MRef MVect Rec".split(" "));
  }

  private Type compound(Datum.Form form) {
    if (form.size() == 0) {
      return types.of(Constructor.UNIT);
    }
    int arrow = form.size() - 2;
    if (form.has(arrow, "->")) {
      List<Datum> parts = new ArrayList<>(form.items());
      parts.remove(arrow);
      return draft(Constructor.FUNCTION, parts);
    }
    String head = scope.builtIn(form.get(0));
    Constructor container = Constructor.named(head);
    if (container != null && container.accepts(1) && !container.accepts(2)) {
      return container(container, form);
    }
    return switch (head) {
      case "Tuple" ->
          form.size() == 1 ? types.of(Constructor.UNIT) : draft(Constructor.TUPLE, form.from(1));
      case "Rec", "μ" -> recursive(form);
      default -> throw form.reject("expected a type, such as (Int Bool -> Int) or (Vect Int)");
    };
  }

  private Type container(Constructor constructor, Datum.Form form) {
    form.require(form.size() == 2, "(" + form.get(0).asName().name() + " type)");
    return draft(constructor, form.from(1));
  }

  private Type draft(Constructor constructor, List<Datum> parts) {
    List<Type> drafts = new ArrayList<>();
    for (Datum part : parts) {
      drafts.add(draft(part));
    }
    return Type.draft(constructor, drafts);
  }

  private Type recursive(Datum.Form form) {
    form.require(form.size() == 3, "(Rec name type)");
    Type cycle = Type.placeholder();
    int mark = scope.open();
    scope.bind(form.get(1).asName().name(), new Scope.TypeVariable(cycle));
    open.add(cycle);
    Type body = draft(form.get(2));
    open.remove(cycle);
    scope.close(mark);
    if (body == cycle) {
      throw form.reject("the variable of a Rec must lie under a type constructor");
    }
    if (open.contains(body)) {
      return body;
    }
    cycle.define(body.constructor(), body.parts());
    return cycle;
  }
}
