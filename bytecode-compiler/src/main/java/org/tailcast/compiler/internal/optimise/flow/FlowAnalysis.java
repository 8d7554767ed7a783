package org.tailcast.compiler.internal.optimise.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;
import org.tailcast.vm.internal.value.Representation;

/** Finds the shapes of the values that can reach each variable and expression of a program. */
final class FlowAnalysis {
  private static final int BUDGET_FOR_EACH_NODE = 100;
  private static final int LEAST_BUDGET = 100_000;

  /**
   * The type that the front end gave, and the place of the values. The core does not tell the base
   * types apart, and has no need to: one matters only once a cast names it.
   */
  record Flow(Type type, Place place) {
    boolean isDynamic() {
      return type.is(Constructor.DYN);
    }

    /** Nothing flows from or to the place of such a value. */
    boolean isBase() {
      return type.representation() != Representation.REFERENCE;
    }
  }

  /** The two sides of a cast, or of a monotonic reference's change of type. */
  record Passage(Flow source, Flow target) {}

  final FlowGraph graph;
  private final List<Passage> passages = new ArrayList<>();
  private final Flow base;
  private final Map<Variable, Flow> variables = new HashMap<>();
  private final IdentityHashMap<Expression, Flow> expressions;
  private boolean hasCasts;

  /** Throws {@link FlowGraph.TooLarge} rather than take more than linear time. */
  FlowAnalysis(Lambda program, Types types) {
    int size = Copier.size(program);
    graph = new FlowGraph(LEAST_BUDGET + (long) BUDGET_FOR_EACH_NODE * size);
    expressions = new IdentityHashMap<>(size / 2);
    base = fresh(types.of(Constructor.INT));
    visit(program);
    graph.solve();
  }

  boolean hasCasts() {
    return hasCasts;
  }

  List<Passage> passages() {
    return passages;
  }

  Flow of(Expression expression) {
    return expression instanceof Use use
        ? of(use.variable())
        : expressions.getOrDefault(expression, base);
  }

  Flow of(Variable variable) {
    Flow flow = variables.get(variable);
    if (flow == null) {
      flow = fresh((Type) Objects.requireNonNull(variable.type()));
      variables.put(variable, flow);
    }
    return flow;
  }

  /** Whether this takes a field of a Dyn, which any tuple that is wide enough will satisfy. */
  static boolean isDynamicField(Primitive primitive) {
    if (primitive.opcode() != Opcode.FIELD
        || !(primitive.operands().get(0) instanceof Cast cast)
        || !((Type) cast.source()).is(Constructor.DYN)) {
      return false;
    }
    for (Type field : ((Type) cast.target()).parts()) {
      if (!field.is(Constructor.DYN)) {
        return false;
      }
    }
    return true;
  }

  private static Flow fresh(Type type) {
    return new Flow(type, new Place());
  }

  /** Most expressions are variables or base values, whose flow is known without a table. */
  private Flow visit(Expression expression) {
    Flow flow = analyse(expression);
    if (flow.place() != base.place() && !(expression instanceof Use)) {
      expressions.put(expression, flow);
    }
    return flow;
  }

  private Flow analyse(Expression expression) {
    if (expression instanceof Use use) {
      return of(use.variable());
    } else if (expression instanceof Cast cast) {
      return cast(cast);
    } else if (expression instanceof Primitive primitive) {
      return primitive(primitive);
    } else if (expression instanceof If choice) {
      visit(choice.test());
      Flow consequent = visit(choice.consequent());
      Flow result = fresh(consequent.type());
      connect(consequent, result.place());
      connect(visit(choice.alternative()), result.place());
      return result;
    } else if (expression instanceof Let let) {
      return bindings(let.bindings(), let.body());
    } else if (expression instanceof Letrec group) {
      return bindings(group.bindings(), group.body());
    } else if (expression instanceof Repeat repeat) {
      Flow accumulator = of(repeat.accumulator());
      connect(visit(repeat.initial()), accumulator.place());
      visit(repeat.from());
      visit(repeat.to());
      connect(visit(repeat.body()), accumulator.place());
      return accumulator;
    } else if (expression instanceof Lambda lambda) {
      return lambda(lambda);
    } else if (expression instanceof Call call) {
      return call(call);
    }
    return base;
  }

  private void connect(Flow source, Place target) {
    if (!source.isBase()) {
      graph.connect(source.place(), target, null);
    }
  }

  /** Other views of a part may put there what this one, with its type, will never see. */
  private Flow read(Place part, Flow into) {
    if (!into.isBase()) {
      graph.connect(part, into.place(), into.isDynamic() ? null : Head.of(into.type()));
    }
    return into;
  }

  private Shape shapeOf(Flow flow) {
    return graph.add(flow.place(), Head.of(flow.type()), flow.type().partCount());
  }

  private Flow bindings(List<Binding> bindings, Expression body) {
    for (Binding binding : bindings) {
      Flow value = visit(binding.value());
      Variable variable = binding.variable();
      if (variable != null && variable.type() == null) {
        variables.put(variable, value);
      } else if (variable != null) {
        connect(value, of(variable).place());
      }
    }
    return visit(body);
  }

  private Flow cast(Cast cast) {
    hasCasts = true;
    Flow value = visit(cast.value());
    Flow result = fresh((Type) cast.target());
    graph.impose(value.isBase() ? result.place() : value.place(), (Type) cast.source());
    graph.impose(result.place(), result.type());
    if (!value.isBase()) {
      passages.add(new Passage(new Flow((Type) cast.source(), value.place()), result));
    }
    return read(value.place(), result);
  }

  private Flow lambda(Lambda lambda) {
    List<Type> parts = new ArrayList<>();
    for (Variable parameter : lambda.parameters()) {
      parts.add(of(parameter).type());
    }
    Flow body = visit(lambda.body());
    parts.add(body.type());
    Flow function = fresh(Type.draft(Constructor.FUNCTION, parts));
    Shape shape = shapeOf(function);
    for (int i = 0; i < lambda.parameters().size(); i++) {
      read(shape.parts.get(i), of(lambda.parameters().get(i)));
    }
    connect(body, shape.parts.get(lambda.parameters().size()));
    return function;
  }

  private Flow call(Call call) {
    Flow operator = visit(call.operator());
    Shape shape = shapeOf(operator);
    for (int i = 0; i < call.arguments().size(); i++) {
      connect(visit(call.arguments().get(i)), shape.parts.get(i));
    }
    return read(shape.parts.get(call.arguments().size()), fresh(operator.type().result()));
  }

  private Flow primitive(Primitive primitive) {
    List<Expression> operands = primitive.operands();
    if (isDynamicField(primitive)) {
      Cast cast = (Cast) operands.get(0);
      Flow value = visit(cast.value());
      Flow tuple = read(value.place(), fresh((Type) cast.target()));
      passages.add(new Passage(value, tuple));
      expressions.put(cast, tuple);
      hasCasts = true;
      return field(
          primitive, tuple, graph.addAtLeast(tuple.place(), Head.TUPLE, tuple.type().partCount()));
    }
    if (primitive.opcode() == Opcode.MONOTONIC) {
      Primitive creation = (Primitive) operands.get(0);
      Flow cells = container(creation, true);
      expressions.put(creation, cells);
      return atElementType(primitive, cells);
    }
    if (primitive.opcode() == Opcode.BOX || primitive.opcode() == Opcode.VECTOR) {
      return container(primitive, false);
    }
    List<Flow> flows = new ArrayList<>();
    for (Expression operand : operands) {
      flows.add(visit(operand));
    }
    return switch (primitive.opcode()) {
      case TUPLE -> compound(Constructor.TUPLE, flows);
      case FIELD -> field(primitive, flows.get(0), shapeOf(flows.get(0)));
      case VECTOR_GET ->
          read(shapeOf(flows.get(0)).parts.get(0), fresh(flows.get(0).type().part(0)));
      case VECTOR_SET -> {
        connect(flows.get(2), shapeOf(flows.get(0)).parts.get(0));
        yield base;
      }
      case VIEW -> atElementType(primitive, flows.get(0));
      default -> base;
    };
  }

  private Flow atElementType(Primitive monotonic, Flow cells) {
    Type type = Type.draft(cells.type().constructor(), List.of(elementOf(monotonic)));
    graph.impose(cells.place(), type);
    Flow view = new Flow(type, cells.place());
    passages.add(new Passage(view, view));
    return cells;
  }

  /** The type at which a monotonic vector is made or opened, which the run casts from and to. */
  static Type elementOf(Primitive monotonic) {
    return (Type) ((Immediate.PoolType) Objects.requireNonNull(monotonic.immediate())).type();
  }

  static Immediate.Field fieldOf(Primitive field) {
    return (Immediate.Field) Objects.requireNonNull(field.immediate());
  }

  private Flow field(Primitive field, Flow tuple, Shape shape) {
    int index = fieldOf(field).index();
    return read(shape.parts.get(index), fresh(tuple.type().part(index)));
  }

  private Flow container(Primitive creation, boolean isMonotonic) {
    List<Expression> operands = creation.operands();
    if (creation.opcode() == Opcode.BOX) {
      Constructor box = isMonotonic ? Constructor.MONOTONIC_BOX : Constructor.GUARDED_BOX;
      return compound(box, List.of(visit(operands.get(0))));
    }
    visit(operands.get(0));
    Constructor vector = isMonotonic ? Constructor.MONOTONIC_VECTOR : Constructor.GUARDED_VECTOR;
    return compound(vector, List.of(visit(operands.get(1))));
  }

  private Flow compound(Constructor constructor, List<Flow> parts) {
    List<Type> types = new ArrayList<>();
    for (Flow part : parts) {
      types.add(part.type());
    }
    Flow whole = fresh(Type.draft(constructor, types));
    Shape shape = shapeOf(whole);
    for (int i = 0; i < parts.size(); i++) {
      connect(parts.get(i), shape.parts.get(i));
    }
    return whole;
  }
}
