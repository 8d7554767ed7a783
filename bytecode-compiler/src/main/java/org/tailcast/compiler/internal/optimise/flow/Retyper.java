package org.tailcast.compiler.internal.optimise.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Call;
import org.tailcast.compiler.internal.core.Expression.Cast;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Letrec;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Expression.Repeat;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Immediate;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.optimise.flow.FlowAnalysis.Flow;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;
import org.tailcast.vm.internal.value.Representation;

/** Rewrites a program at the types that flow analysis has found. Casts between equal types go. */
final class Retyper {
  private final FlowAnalysis analysis;
  private final Refinement refinement;
  private final Type dyn;
  private final Map<Variable, Variable> variables = new HashMap<>();
  private boolean castsRemain;

  Retyper(FlowAnalysis analysis, Types types) {
    this.analysis = analysis;
    refinement = new Refinement(analysis.graph, types);
    dyn = types.of(Constructor.DYN);
  }

  /** Whether the rewritten code has a cast that a value can reach. */
  boolean castsRemain() {
    return castsRemain;
  }

  Expression rewrite(Expression expression) {
    return into(analysis.of(expression).place(), expression);
  }

  /** If the expression is a Dyn, its value takes the type of the place that it flows into. */
  private Expression into(Place place, Expression expression) {
    Flow flow = analysis.of(expression);
    if (expression instanceof If choice) {
      return new If(
          rewrite(choice.test()),
          into(place, choice.consequent()),
          into(place, choice.alternative()),
          choice.span());
    } else if (expression instanceof Let let) {
      return new Let(bindings(let.bindings()), into(place, let.body()), let.span());
    } else if (expression instanceof Letrec group) {
      return new Letrec(bindings(group.bindings()), into(place, group.body()), group.span());
    } else if (expression instanceof Cast cast) {
      return flow.isDynamic()
          ? inject(rewrite(cast.value()), sourceOf(cast), place, cast.label())
          : project(cast, refinement.refine(flow.type(), flow.place()));
    }
    Expression value = compute(expression, flow);
    if (!flow.isDynamic()) {
      return value;
    }
    BlameLabel label = new BlameLabel("a recovered type", false, expression.span());
    Type source = refinement.of(flow.place());
    if (source != dyn) {
      return inject(value, source, place, label);
    }
    // A Dyn that flows into a place with a type is one that no value reaches.
    Type target = refinement.of(place);
    return target == dyn ? value : new Cast(value, dyn, target, label);
  }

  private Type sourceOf(Cast cast) {
    return refinement.refine((Type) cast.source(), analysis.of(cast.value()).place());
  }

  private Expression project(Cast cast, Type target) {
    Expression value = rewrite(cast.value());
    Type source = sourceOf(cast);
    BlameLabel label = cast.label();
    if (target != cast.target()
        && (source.constructor() != target.constructor()
            || source.partCount() != target.partCount())) {
      label = label.withWrittenTarget(cast.target().toString());
    }
    return (source == dyn && analysis.of(cast.value()).place().shapes().isEmpty())
        ? new Cast(value, source, target, label)
        : cast(value, source, target, label);
  }

  /**
   * Values enter Dyn at the type that their shape has in common, so that whoever takes them out
   * finds the very type that it wants.
   */
  private Expression inject(Expression value, Type source, Place place, BlameLabel label) {
    Shape shape = place.shape(Head.of(source));
    boolean hasCommonType = source.is(Constructor.TUPLE) || refinement.hasOneType(shape);
    Type common = hasCommonType ? refinement.of(shape, source.partCount()) : source;
    return cast(upcast(value, source, common, label), common, refinement.of(place), label);
  }

  /** A cast that cannot fail can go on the fields of a new tuple, which saves making it twice. */
  private Expression upcast(Expression value, Type source, Type target, BlameLabel label) {
    if (source == target
        || target == dyn
        || !(value instanceof Primitive tuple)
        || tuple.opcode() != Opcode.TUPLE) {
      return cast(value, source, target, label);
    }
    List<Expression> fields = new ArrayList<>();
    for (int i = 0; i < source.partCount(); i++) {
      fields.add(upcast(tuple.operands().get(i), source.part(i), target.part(i), label));
    }
    return new Primitive(Opcode.TUPLE, null, fields, Representation.REFERENCE, tuple.span());
  }

  private Expression cast(Expression value, Type source, Type target, BlameLabel label) {
    if (source == target) {
      return value;
    }
    castsRemain = true;
    // A cast of the result alone needs no wrapper.
    if (value instanceof Lambda lambda
        && target.is(Constructor.FUNCTION)
        && source.parameters().equals(target.parameters())) {
      return lambda.map(body -> cast(body, source.result(), target.result(), label));
    }
    return new Cast(value, source, target, label);
  }

  private Expression compute(Expression expression, Flow flow) {
    if (expression instanceof Use use) {
      return new Use(variable(use.variable()), use.span());
    } else if (expression instanceof Lambda lambda) {
      return lambda(lambda, shapeOf(lambda));
    } else if (expression instanceof Primitive primitive) {
      return primitive(primitive, representation(flow, expression.representation()));
    } else if (expression instanceof Call call) {
      return new Call(
          rewrite(call.operator()),
          intoParts(shapeOf(call.operator()), call.arguments()),
          representation(flow, expression.representation()),
          call.span());
    } else if (expression instanceof Repeat repeat) {
      return new Repeat(
          variable(repeat.accumulator()),
          repeat.index(),
          into(flow.place(), repeat.initial()),
          rewrite(repeat.from()),
          rewrite(repeat.to()),
          into(flow.place(), repeat.body()),
          repeat.span());
    }
    return expression;
  }

  private Lambda lambda(Lambda lambda, Shape shape) {
    List<Variable> parameters = new ArrayList<>();
    for (Variable parameter : lambda.parameters()) {
      parameters.add(variable(parameter));
    }
    Expression body = into(shape.parts.get(parameters.size()), lambda.body());
    return new Lambda(lambda.name(), parameters, body, lambda.span());
  }

  private Expression primitive(Primitive primitive, Representation result) {
    Opcode opcode = primitive.opcode();
    List<Expression> operands = primitive.operands();
    if (opcode == Opcode.FIELD) {
      return field(primitive, result);
    }
    List<Expression> rewritten;
    if (opcode == Opcode.TUPLE) {
      rewritten = intoParts(shapeOf(primitive), operands);
    } else if (opcode == Opcode.BOX || opcode == Opcode.VECTOR || opcode == Opcode.VECTOR_SET) {
      int last = operands.size() - 1;
      Shape cells = shapeOf(opcode == Opcode.VECTOR_SET ? operands.get(0) : primitive);
      rewritten = Expression.mapAll(operands.subList(0, last), this::rewrite);
      rewritten.add(into(cells.parts.get(0), operands.get(last)));
    } else {
      rewritten = Expression.mapAll(operands, this::rewrite);
    }
    Immediate immediate =
        (opcode == Opcode.MONOTONIC || opcode == Opcode.VIEW)
            ? new Immediate.PoolType(
                refinement.refine(
                    FlowAnalysis.elementOf(primitive), shapeOf(primitive).parts.get(0)))
            : primitive.immediate();
    return new Primitive(opcode, immediate, rewritten, result, primitive.span());
  }

  private Expression field(Primitive field, Representation result) {
    Expression operand = field.operands().get(0);
    Shape shape = shapeOf(operand);
    Type type = analysis.of(operand).type();
    List<Representation> layout = new ArrayList<>();
    Expression tuple;
    if (FlowAnalysis.isDynamicField(field)) {
      // Asking for the whole tuple saves making a shorter one.
      Type target = refinement.of(shape, shape.isRagged() ? type.partCount() : shape.parts.size());
      layout.addAll(Type.representations(target.parts()));
      tuple = project((Cast) operand, target);
    } else {
      for (Representation written : FlowAnalysis.fieldOf(field).layout()) {
        int index = layout.size();
        layout.add(representation(new Flow(type.part(index), shape.parts.get(index)), written));
      }
      tuple = rewrite(operand);
    }
    Immediate place = new Immediate.Field(layout, FlowAnalysis.fieldOf(field).index());
    return new Primitive(Opcode.FIELD, place, List.of(tuple), result, field.span());
  }

  private Shape shapeOf(Expression expression) {
    Flow flow = analysis.of(expression);
    return flow.place().shape(Head.of(flow.type()));
  }

  private List<Expression> intoParts(Shape shape, List<Expression> parts) {
    List<Expression> rewritten = new ArrayList<>();
    for (Expression part : parts) {
      rewritten.add(into(shape.parts.get(rewritten.size()), part));
    }
    return rewritten;
  }

  private List<Binding> bindings(List<Binding> bindings) {
    List<Binding> rewritten = new ArrayList<>();
    for (Binding binding : bindings) {
      Variable variable = binding.variable();
      rewritten.add(
          variable == null
              ? Binding.effect(rewrite(binding.value()))
              : new Binding(
                  variable(variable), into(analysis.of(variable).place(), binding.value())));
    }
    return rewritten;
  }

  private Variable variable(Variable written) {
    Variable variable = variables.get(written);
    if (variable == null) {
      Representation held = representation(analysis.of(written), written.representation());
      variable = held == written.representation() ? written : written.heldAs(held);
      variables.put(written, variable);
    }
    return variable;
  }

  private Representation representation(Flow flow, Representation written) {
    return flow.isDynamic() ? refinement.of(flow.place()).representation() : written;
  }
}
