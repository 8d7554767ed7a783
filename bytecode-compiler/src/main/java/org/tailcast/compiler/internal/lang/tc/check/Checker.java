package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.resolve.Resolution;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.compiler.internal.lang.tc.typed.Uses;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Unit;

/**
 * Checks terms. A goal passes through control forms to their branches, so an error or a cast lands
 * on the branch that needs it. A term with an error has type Empty, which fits anywhere.
 */
public final class Checker {
  final GradualTypes types;
  final SetTypes sets;
  final Uses relation;
  final Problems problems;
  final Resolution resolution;
  final Shapes shapes;
  final RecordShapes recordShapes;
  final Widening widening;
  final FirstRelease firstRelease;
  final Variance variance = new Variance();
  final UseRules uses = new UseRules(this);
  final Narrowing narrowing = new Narrowing(this);
  final ConditionRules conditions = new ConditionRules(this);
  final PatternRules patterns = new PatternRules(this);
  final FunctionRules functions = new FunctionRules(this);
  final CallRules calls = new CallRules(this);
  final DataRules data = new DataRules(this);
  private final OperatorRules operators = new OperatorRules(this);
  private final BindingRules bindings = new BindingRules(this);
  private final CellRules cells = new CellRules(this);
  private final MatchRules matches = new MatchRules(this);

  /** How many times a type has been chosen that a cell may come to have. */
  int choices;

  /** How often the definition that is being checked has been tried with a second instance. */
  int retries;

  /** With {@code isFirstRelease}, nothing narrows or keeps bounds that did not in that release. */
  public Checker(
      GradualTypes types,
      Uses relation,
      Resolution resolution,
      Problems problems,
      boolean isFirstRelease) {
    this.types = types;
    this.relation = relation;
    this.resolution = resolution;
    this.problems = problems;
    sets = types.sets();
    shapes = new Shapes(types, relation);
    recordShapes = new RecordShapes(types, shapes);
    widening = new Widening(types, shapes);
    firstRelease = new FirstRelease(types, isFirstRelease);
  }

  /** Checks the definitions of a program, and gives the bindings of each in turn. */
  public List<Node.Binding> program() {
    List<Node.Binding> steps = new ArrayList<>();
    for (Resolution.Step step : resolution.steps()) {
      firstRelease.enter(step.file());
      retries = 0;
      Term.Group group = step.definition().group();
      try {
        steps.addAll(bindings.group(group, Context.START));
      } catch (Rejection tooComplex) {
        problems.error(tooComplex, step.definition().span());
        group.binds().forEach(bind -> patterns.abandon(bind.pattern()));
      }
    }
    return steps;
  }

  /** Checks an expression that follows the definitions. */
  public Node expression(Term term) {
    retries = 0;
    return infer(term, Context.START);
  }

  Node infer(Term term, Context context) {
    return elaborate(term, Goal.NONE, context);
  }

  Node check(Term term, GradualType type, String place, Context context) {
    return elaborate(term, Goal.of(type, place), context);
  }

  Node elaborate(Term term, Goal goal, Context context) {
    sets.beginQuery();
    try {
      return control(term, goal, context);
    } catch (Rejection tooComplex) {
      if (tooComplex.span() != null) {
        throw tooComplex;
      }
      throw new Rejection(String.valueOf(tooComplex.getMessage()), term.span());
    }
  }

  private Node control(Term term, Goal goal, Context context) {
    if (term instanceof Term.Let let) {
      List<Node.Binding> bound = bindings.group(let.group(), context);
      return new Node.Let(
          let.group().isRecursive(), bound, elaborate(let.body(), goal, context), term.span());
    } else if (term instanceof Term.If choice) {
      return conditions.conditional(choice, goal, context);
    } else if (term instanceof Term.Match match) {
      return matches.match(match, goal, context);
    } else if (term instanceof Term.Sequence sequence) {
      return sequence(sequence, goal, context);
    }
    return uses.meet(value(term, goal, context), goal, context);
  }

  private Node sequence(Term.Sequence term, Goal goal, Context context) {
    Node first = infer(term.first(), context);
    boolean isUnit = first.type() == types.singleton(Unit.VALUE) || first.type() == types.empty();
    if (!isUnit && !context.isDead() && term.isItem() && first.type().isStatic()) {
      problems.warn(
          "this value is thrown away: items are separated by commas, and ; runs one thing after another",
          first.span());
    } else if (!isUnit && !context.isDead() && term.isItem() && !(first instanceof Node.Call)) {
      problems.warn("this value is thrown away; were commas meant?", first.span());
    }
    return new Node.Let(
        false,
        List.of(new Node.Binding(null, first)),
        elaborate(term.second(), goal, context),
        term.span());
  }

  private Node value(Term term, Goal goal, Context context) {
    if (term instanceof Term.Constant constant) {
      return constant(constant.value(), term.span());
    } else if (term instanceof Term.Name || term instanceof Term.Application) {
      return calls.application(term, goal, context);
    } else if (term instanceof Term.Ascription ascription) {
      GradualType type = resolution.type(ascription.type());
      return declared(
          check(ascription.value(), type, ascription.place(), context), type, term.span());
    } else if (term instanceof Term.Fun fun) {
      return functions.function(fun, goal, context);
    } else if (term instanceof Term.Binary binary) {
      return operators.binary(binary, context);
    } else if (term instanceof Term.Is test) {
      return conditions.test(test, context);
    } else if (term instanceof Term.Fields fields) {
      return data.record(fields, goal.type(), context);
    } else if (term instanceof Term.Selection selection) {
      return data.selection(selection, context);
    }
    return term instanceof Term.Operation operation
        ? operation(operation, goal.type(), context)
        : unreachable(term.span());
  }

  private Node operation(Term.Operation term, @Nullable GradualType hint, Context context) {
    return switch (term.form()) {
      case PAIR -> data.pair(term, hint, context);
      case NEGATE -> operators.negation(term, context);
      case NOT -> conditions.negation(term, context);
      case AND, OR -> conditions.connective(term, context);
      case READ, WRITE, INDEX, STORE -> cells.access(term, context);
      case ARRAY -> cells.array(term, hint, context);
    };
  }

  /** A node that has been checked against a type, seen from outside as having just that type. */
  static Node declared(Node node, GradualType type, Span span) {
    return new Node.Ascription(node, type, span);
  }

  Node constant(Object value, Span span) {
    return new Node.Constant(value, types.singleton(value), span);
  }

  /** A branch that is dead has type Empty, and is dropped if the types can be relied on. */
  Node branch(Term term, Goal goal, Context context) {
    if (context.reach == Context.Reach.NEW_KINDS) {
      problems.warn(
          "only a record or a cell can get here, so this is checked as it runs", term.span());
      Node lenient = problems.attempt(() -> elaborate(term, goal, context.entered())).result();
      return goal.place() != null
          ? lenient
          : new Node.Use(lenient, types.unknown(), "a branch", false);
    }
    if (!context.isDead()) {
      return elaborate(term, goal, context.entered());
    }
    return context.isExact()
        ? unreachable(term.span())
        : declared(infer(term, context), types.empty(), term.span());
  }

  Node unreachable(Span span) {
    return new Node.Operation(Operator.UNREACHABLE, List.of(), types.empty(), span);
  }

  /** Evaluates a node now, to be used more than once. */
  static Node.Name hold(Node value, String purpose, List<Node.Binding> steps) {
    if (value instanceof Node.Name name && name.symbol().origin() != Symbol.Origin.BUILT_IN) {
      return name;
    }
    Symbol symbol = Symbol.temporary(purpose, value.type(), value.span());
    steps.add(new Node.Binding(symbol, value));
    return new Node.Name(symbol, value.type(), value.span());
  }

  static Node after(List<Node.Binding> steps, Node body, Span span) {
    return steps.isEmpty() ? body : new Node.Let(false, steps, body, span);
  }
}
