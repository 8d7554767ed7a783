package org.tailcast.compiler.internal.lang.tc.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Letrec;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.bytecode.HostNames;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Text;

/** Lowers a typed tree, whose casts are in place, to the core. Type variables are erased. */
public final class Lowering {
  private static final Map<Operator, Opcode> VALUES =
      Map.of(
          Operator.PAIR, Opcode.PAIR,
          Operator.FIRST, Opcode.FIRST,
          Operator.SECOND, Opcode.SECOND,
          Operator.ADD, Opcode.NUMBER_ADD,
          Operator.SUBTRACT, Opcode.NUMBER_SUBTRACT,
          Operator.MULTIPLY, Opcode.NUMBER_MULTIPLY,
          Operator.DIVIDE, Opcode.NUMBER_DIVIDE,
          Operator.REMAINDER, Opcode.NUMBER_REMAINDER);
  private static final Map<Operator, Opcode> TESTS =
      Map.of(
          Operator.LESS,
          Opcode.ORDER_LESS,
          Operator.LESS_EQUAL,
          Opcode.ORDER_LESS_EQUAL,
          Operator.GREATER_EQUAL,
          Opcode.ORDER_GREATER_EQUAL,
          Operator.GREATER,
          Opcode.ORDER_GREATER,
          Operator.WAITS,
          Opcode.WAITS,
          Operator.EQUAL,
          Opcode.SAME);

  private final GradualTypes types;

  /** A body that is checked in several cases binds a symbol anew in each. */
  private final Map<Symbol, Variable> variables = new HashMap<>();

  /** For the symbol of what a handler has caught, the exception that it came in. */
  private final Map<Symbol, Variable> exceptions = new HashMap<>();

  /**
   * The annotation of a closure whose type depends on an instance, which nothing records, or allows
   * no call. The type at which it was held protects it.
   */
  private final GradualType instanceDependent;

  public Lowering(GradualTypes types) {
    this.types = types;
    instanceDependent = types.newVariable("a");
  }

  public Variable variable(Symbol symbol) {
    Variable variable = variables.get(symbol);
    return variable != null ? variable : declare(symbol);
  }

  private Variable declare(Symbol symbol) {
    Variable variable =
        switch (symbol.origin()) {
          case HOST -> Variable.global(HostNames.IMPORT + symbol.name(), Representation.REFERENCE);
          case TOP_LEVEL ->
              variables.getOrDefault(
                  symbol, Variable.global(symbol.name(), Representation.REFERENCE));
          default -> Values.variable(symbol.name());
        };
    variables.put(symbol, variable);
    return variable;
  }

  public List<Binding> bindings(List<Node.Binding> bindings, boolean isRecursive) {
    for (Node.Binding binding : isRecursive ? bindings : List.<Node.Binding>of()) {
      declare(Objects.requireNonNull(binding.symbol()));
    }
    List<Binding> lowered = new ArrayList<>();
    for (Node.Binding binding : bindings) {
      Symbol symbol = binding.symbol();
      Node value = binding.value().bare();
      Expression expression =
          symbol != null && value instanceof Node.Lambda function
              ? function(function, symbol.variables())
              : value(value);
      lowered.add(
          symbol == null
              ? Binding.effect(expression)
              : new Binding(isRecursive ? variable(symbol) : declare(symbol), expression));
    }
    return lowered;
  }

  private Expression value(Node checked) {
    Node node = checked.bare();
    Span span = node.span();
    if (node instanceof Node.Constant constant) {
      return Values.literal(constant.value(), span);
    } else if (node instanceof Node.Name name) {
      return name.symbol().origin() == Symbol.Origin.BUILT_IN
          ? builtIn(name.symbol(), span)
          : new Use(variable(name.symbol()), span);
    } else if (node instanceof Node.Call call) {
      return Values.call(value(call.function()), value(call.argument()), span);
    } else if (node instanceof Node.Lambda function) {
      return function(function, Set.of());
    } else if (node instanceof Node.Let let) {
      return let(let, this::value);
    } else if (node instanceof Node.If choice) {
      return new If(
          test(choice.test()), value(choice.consequent()), value(choice.alternative()), span);
    } else if (node instanceof Node.Cast cast) {
      GradualType source = cast.isRecheck() ? types.empty() : types.withoutVariables(cast.source());
      GradualType target = types.withoutVariables(cast.type());
      return new Expression.Cast(
          value(cast.value()),
          cast.source() == cast.type() && !cast.isRecheck() ? target : source,
          target,
          new BlameLabel(cast.place(), false, span));
    } else if (node instanceof Node.Fields record) {
      return record(record);
    } else if (node instanceof Node.Selection field) {
      return Values.select(value(field.record()), field.label(), field.layout(), span);
    } else if (node instanceof Node.Try attempt) {
      return attempt(attempt);
    }
    return node instanceof Node.Operation operation ? operation(operation) : truthValue(node);
  }

  private Expression truthValue(Node node) {
    Span span = node.span();
    return new If(
        test(node), Values.literal(Atoms.TRUE, span), Values.literal(Atoms.FALSE, span), span);
  }

  /** A Bool as the integer that a core {@link If} takes. */
  private Expression test(Node checked) {
    Node node = checked.bare();
    Span span = node.span();
    if (node instanceof Node.Is test) {
      return Values.is(value(test.subject()), types.withoutVariables(test.tested()), span);
    } else if (node instanceof Node.Constant constant) {
      return Numeral.integer(Atoms.TRUE.equals(constant.value()) ? 1 : 0, span);
    } else if (node instanceof Node.If choice) {
      return new If(
          test(choice.test()), test(choice.consequent()), test(choice.alternative()), span);
    } else if (node instanceof Node.Let let) {
      return let(let, this::test);
    } else if (node instanceof Node.Operation operation) {
      Opcode opcode = TESTS.get(operation.operator());
      if (opcode != null) {
        return new Primitive(opcode, null, values(operation.operands()), Representation.INT, span);
      } else if (operation.operator() == Operator.NOT) {
        return new If(
            test(operation.operands().get(0)),
            Numeral.integer(0, span),
            Numeral.integer(1, span),
            span);
      }
    }
    return Values.is(value(node), types.singleton(Atoms.TRUE), span);
  }

  private List<Expression> values(List<Node> nodes) {
    List<Expression> values = new ArrayList<>();
    for (Node node : nodes) {
      values.add(value(node));
    }
    return values;
  }

  private Expression let(Node.Let let, Function<Node, Expression> body) {
    List<Binding> bindings = bindings(let.bindings(), let.isRecursive());
    return let.isRecursive()
        ? new Letrec(bindings, body.apply(let.body()), let.span())
        : new Let(bindings, body.apply(let.body()), let.span());
  }

  private Expression operation(Node.Operation node) {
    Span span = node.span();
    if (node.operator() == Operator.NOT || TESTS.containsKey(node.operator())) {
      return truthValue(node);
    }
    List<Expression> operands = values(node.operands());
    return switch (node.operator()) {
      case NEGATE -> Values.builtin(Builtin.NEGATE, operands, span);
      case CONCATENATE -> Values.builtin(Builtin.CONCATENATE, operands, span);
      case READ -> Values.read(operands.get(0), span);
      case WRITE -> Values.write(operands.get(0), operands.get(1), span);
      case ARRAY -> Values.array(operands, span);
      case INDEX -> Values.index(operands.get(0), operands.get(1), span);
      case STORE -> Values.store(operands.get(0), operands.get(1), operands.get(2), span);
      case RAISE_AGAIN -> {
        Symbol raised = ((Node.Name) node.operands().get(0)).symbol();
        yield Values.raiseAgain(
            new Use(Objects.requireNonNull(exceptions.get(raised)), span), span);
      }
      case UNREACHABLE ->
          Values.builtin(
              Builtin.FAIL,
              List.of(Values.literal(new Text("the types say that this is never reached"), span)),
              span);
      default ->
          new Primitive(
              Objects.requireNonNull(VALUES.get(node.operator())),
              null,
              operands,
              Representation.REFERENCE,
              span);
    };
  }

  /** The machine takes fields in the order of their labels, and they run in that of the text. */
  private Expression record(Node.Fields node) {
    Span span = node.span();
    List<String> labels = node.labels().stream().sorted().toList();
    boolean isInOrder = labels.equals(node.labels());
    List<Binding> steps = new ArrayList<>();
    Node written = node.base();
    Expression base =
        written == null ? null : isInOrder ? value(written) : held(value(written), steps);
    SortedMap<String, Expression> fields = new TreeMap<>();
    for (int i = 0; i < labels.size(); i++) {
      Expression value = value(node.values().get(i));
      fields.put(node.labels().get(i), isInOrder ? value : held(value, steps));
    }
    List<Expression> values = List.copyOf(fields.values());
    Expression record =
        base == null
            ? Values.record(labels, values, span)
            : Values.update(base, labels, values, span);
    return steps.isEmpty() ? record : new Let(steps, record, span);
  }

  private static Expression held(Expression value, List<Binding> steps) {
    Variable variable = Values.variable("%field");
    steps.add(new Binding(variable, value));
    return new Use(variable, value.span());
  }

  private Expression attempt(Node.Try node) {
    Span span = node.span();
    Expression body = value(node.body());
    Variable result = declare(node.value());
    Expression onValue = value(node.onValue());
    Variable exception = Values.variable("%exception");
    exceptions.put(node.raised(), exception);
    Variable raised = declare(node.raised());
    Expression onRaise =
        Values.let(raised, Values.raised(new Use(exception, span), span), value(node.onRaise()));
    return Values.attempt(body, result, onValue, exception, onRaise, span);
  }

  /**
   * Variables that are a function's {@code own} can be anything, so {@code ?} is right for them.
   */
  private Expression function(Node.Lambda node, Set<GradualType> own) {
    Variable parameter = declare(node.parameter());
    GradualType type =
        own.containsAll(node.type().variables()) && !node.takesNothing(types)
            ? types.withoutVariables(node.type())
            : instanceDependent;
    List<Optional<TypeGraph>> annotation =
        node.isChecked() ? List.of(Optional.of(type)) : List.of();
    return new Lambda(node.name(), List.of(parameter), annotation, value(node.body()), node.span());
  }

  /** A call of it is inlined by a later pass. */
  private Expression builtIn(Symbol symbol, Span span) {
    List<Variable> parameters = new ArrayList<>();
    List<Optional<TypeGraph>> annotations = new ArrayList<>();
    List<Expression> operands = new ArrayList<>();
    GradualType rest = symbol.type();
    do {
      Variable parameter = Values.variable("%operand");
      operands.add(new Use(parameter, span));
      annotations.add(
          Optional.of(
              parameters.isEmpty() || symbol.variables().isEmpty()
                  ? types.withoutVariables(rest)
                  : instanceDependent));
      parameters.add(parameter);
      rest = rest.form() == GradualType.Form.ARROW ? rest.part(1) : rest;
    } while (rest.form() == GradualType.Form.ARROW);
    return new Lambda(
        symbol.name(), parameters, annotations, BuiltIns.body(symbol.name(), operands, span), span);
  }
}
