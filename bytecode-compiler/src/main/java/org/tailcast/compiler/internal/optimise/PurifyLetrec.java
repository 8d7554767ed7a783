package org.tailcast.compiler.internal.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Boxes;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Letrec;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Immediate;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;

/**
 * Removes {@link Letrec}. A group of lambdas is just a {@link Let}. In any other group, what is not
 * a lambda moves to a box, and the right-hand sides test a flag before each use of the group.
 */
public final class PurifyLetrec {
  private final Map<Variable, Variable> boxes = new HashMap<>();

  /** For each variable whose group's right-hand sides we are inside: the box of its flag. */
  private final Map<Variable, Variable> flags = new HashMap<>();

  private PurifyLetrec() {}

  public static Lambda run(Lambda program) {
    return program.map(new PurifyLetrec()::rewrite);
  }

  private Expression rewrite(Expression expression) {
    if (expression instanceof Use use) {
      return guarded(use);
    }
    if (!(expression instanceof Letrec group)) {
      return expression.map(this::rewrite);
    }
    for (Binding binding : group.bindings()) {
      if (!(binding.value() instanceof Lambda)) {
        return withBoxes(group);
      }
    }
    return new Let(group.bindings(), group.body(), group.span()).map(this::rewrite);
  }

  private Expression guarded(Use use) {
    Span span = use.span();
    Variable box = boxes.get(use.variable());
    Variable flag = flags.get(use.variable());
    Expression value =
        box == null ? use : Boxes.read(new Use(box, span), use.representation(), span);
    if (flag == null) {
      return value;
    }
    Expression check =
        new Primitive(
            Opcode.ASSERT,
            new Immediate.Text(use.variable().name() + " is used before its letrec has bound it"),
            List.of(Boxes.read(new Use(flag, span), Representation.INT, span)),
            Representation.INT,
            span);
    return new Let(List.of(Binding.effect(check)), value, span);
  }

  private Expression withBoxes(Letrec group) {
    Span span = group.span();
    Variable flag = Variable.temporary("bound", Representation.REFERENCE);
    List<Binding> steps = new ArrayList<>();
    steps.add(new Binding(flag, Boxes.create(Numeral.integer(0, span), span)));
    for (Binding binding : group.bindings()) {
      Variable variable = Objects.requireNonNull(binding.variable());
      flags.put(variable, flag);
      if (!(binding.value() instanceof Lambda)) {
        Variable box = Variable.local(variable.name(), Representation.REFERENCE);
        boxes.put(variable, box);
        steps.add(new Binding(box, Boxes.create(filler(variable, flag, span), span)));
      }
    }
    // The flag hides each box until all are filled, so they can be filled one at a time.
    List<Binding> fills = new ArrayList<>();
    for (Binding binding : group.bindings()) {
      Variable box = boxes.get(binding.variable());
      Expression value = rewrite(binding.value());
      if (box == null) {
        steps.add(new Binding(binding.variable(), value));
      } else {
        fills.add(Binding.effect(Boxes.write(new Use(box, span), value, span)));
      }
    }
    steps.addAll(fills);
    steps.add(Binding.effect(Boxes.write(new Use(flag, span), Numeral.integer(1, span), span)));
    for (Binding binding : group.bindings()) {
      flags.remove(binding.variable());
    }
    return new Let(steps, rewrite(group.body()), span);
  }

  /** Any value of the right representation. */
  private static Expression filler(Variable variable, Variable anyReference, Span span) {
    return variable.representation() == Representation.REFERENCE
        ? new Use(anyReference, span)
        : new Numeral(variable.representation(), 0, span);
  }
}
