package org.tailcast.conformance.grift.reference;

import java.util.List;
import java.util.function.Function;

/** The typing rules of boxes and vectors, guarded and monotonic. */
final class ContainerForms {
  private static final Expression ZERO = new Expression.Constant(new Value.Int(0));
  private static final Expression ONE = new Expression.Constant(new Value.Int(1));

  private final Type.Family family;
  private final Datum.Form form;
  private final Scope scope;

  private ContainerForms(Type.Family family, Datum.Form form, Scope scope) {
    this.family = family;
    this.form = form;
    this.scope = scope;
  }

  static Typed infer(String head, Datum.Form form, Scope scope) {
    boolean monotonic = head.startsWith("m");
    Type.Family box = monotonic ? Type.Family.MONOTONIC_BOX : Type.Family.GUARDED_BOX;
    Type.Family vector = monotonic ? Type.Family.MONOTONIC_VECTOR : Type.Family.GUARDED_VECTOR;
    ContainerForms rules = new ContainerForms(head.contains("vector") ? vector : box, form, scope);
    return switch (head.replaceFirst("^[gm]", "")) {
      case "box", "vector" -> rules.allocate();
      case "unbox", "vector-ref" -> rules.read();
      case "box-set!", "vector-set!" -> rules.write();
      case "vector-length" -> rules.length();
      default -> throw Stop.rejected(form.position(), "unbound name " + head);
    };
  }

  private Typed allocate() {
    form.requireSize(family.isVector() ? 3 : 2);
    Expression length = family.isVector() ? Checker.check(form.get(1), Type.INT, scope) : ONE;
    Typed initial = Checker.infer(form.get(form.size() - 1), scope);
    Type.Container type = new Type.Container(family, initial.type());
    return new Typed(
        new Expression.Allocate(type, length, initial.expression()), type, form.position());
  }

  private Typed length() {
    form.requireSize(2);
    Typed container = Checker.infer(form.get(1), scope);
    return new Typed(
        new Expression.Length(container.castTo(typeOf(container))), Type.INT, form.position());
  }

  private Typed read() {
    form.requireSize(family.isVector() ? 3 : 2);
    Typed container = Checker.infer(form.get(1), scope);
    Type.Container type = typeOf(container);
    Expression read =
        operate(
            container,
            List.of(container.expression(), index()),
            parts -> new Expression.Read(type, parts.get(0), parts.get(1), form.position()));
    return new Typed(read, type.content(), form.position());
  }

  private Typed write() {
    form.requireSize(family.isVector() ? 4 : 3);
    Typed container = Checker.infer(form.get(1), scope);
    Type.Container type = typeOf(container);
    Expression value = Checker.check(form.get(form.size() - 1), type.content(), scope);
    Expression write =
        operate(
            container,
            List.of(container.expression(), index(), value),
            parts ->
                new Expression.Write(
                    type, parts.get(0), parts.get(1), parts.get(2), form.position()));
    return new Typed(write, Type.UNIT, form.position());
  }

  private Expression index() {
    return family.isVector() ? Checker.check(form.get(2), Type.INT, scope) : ZERO;
  }

  private Expression operate(
      Typed container, List<Expression> parts, Function<List<Expression>, Expression> use) {
    return container.type().isDyn()
        ? Checker.castFirstAfterAll(parts, typeOf(container), container.position(), use)
        : use.apply(parts);
  }

  private Type.Container typeOf(Typed container) {
    if (container.type().isDyn()) {
      return new Type.Container(family, Type.DYN);
    }
    if (container.type().unfold() instanceof Type.Container type && type.family() == family) {
      return type;
    }
    throw Stop.rejected(container.position(), "expected a " + family);
  }
}
