package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.tailcast.compiler.internal.lang.tc.check.ConditionRules.Condition;
import org.tailcast.compiler.internal.lang.tc.check.Context.Reach;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Atoms;

/**
 * What knowing the value of an expression shows about the variables in it. Values never change but
 * for the content of cells, so nothing that is read from a cell is narrowed.
 */
final class Narrowing {
  /** How many {@code let}s one test is followed back through. They can share, and so multiply. */
  private static final int MOST_LETS = 32;

  /** What the narrowing of a whole value by one of its parts may cost. */
  private static final int STEPS = 500_000;

  private final Checker checker;
  private final Map<Symbol, Node> definitions = new HashMap<>();
  private final IdentityHashMap<Node, Condition> conditions = new IdentityHashMap<>();
  private int letsLeft;

  Narrowing(Checker checker) {
    this.checker = checker;
  }

  void remember(Symbol symbol, Node value) {
    definitions.put(symbol, value);
  }

  void remember(Node.If choice, Condition condition) {
    conditions.put(choice, condition);
  }

  Context assume(Node test, boolean holds, Context context) {
    letsLeft = MOST_LETS;
    return restrict(test, truth(holds), context);
  }

  /** The context in which a subject has a type that a test of types has left it. */
  Context matched(Node subject, GradualType type, Context context) {
    letsLeft = MOST_LETS;
    return tested(subject, type, context);
  }

  private Context tested(Node subject, GradualType type, Context context) {
    if (checker.shapes.isEmpty(type)) {
      return context.unreached(Reach.DEAD);
    }
    FirstRelease first = checker.firstRelease;
    boolean isNew = first.hasItsRules && checker.shapes.isEmpty(first.older(type));
    return narrow(subject, type, isNew ? context.unreached(Reach.NEW_KINDS) : context);
  }

  private SetType truth(boolean holds) {
    return checker.sets.singleton(holds ? Atoms.TRUE : Atoms.FALSE);
  }

  private Context restrict(Node node, SetType bound, Context context) {
    if (node instanceof Node.Is test) {
      SetType inside = checker.types.upper(test.tested());
      boolean holds = bound.hasConstant(Atoms.TRUE);
      if (holds != bound.hasConstant(Atoms.FALSE)) {
        return tested(
            test.subject(),
            checker.shapes.restrict(
                test.subject().type(), holds ? inside : checker.sets.negate(inside)),
            context);
      }
    }
    return narrow(node, checker.shapes.restrict(node.type(), bound), bound, context);
  }

  private Context narrow(Node node, GradualType known, Context context) {
    return narrow(node, known, checker.types.upper(known), context);
  }

  /** The value has the type {@code known}, which is its own within the {@code bound}. */
  private Context narrow(Node node, GradualType known, SetType bound, Context context) {
    if (context.isDead()) {
      return context;
    }
    Context inner = within(node, known, bound, context);
    if (inner.reach != Reach.LIVE || !checker.shapes.isEmpty(known)) {
      return inner;
    }
    SetType values = checker.types.upper(node.type());
    return inner.unreached(
        values.onlyConstant() != null || checker.sets.isEmpty(values)
            ? Reach.SWITCHED_OFF
            : Reach.RULED_OUT);
  }

  private Context within(Node node, GradualType known, SetType bound, Context context) {
    if (node instanceof Node.Name name) {
      return name(name, known, bound, context);
    } else if (node instanceof Node.If choice) {
      return choice(choice, bound, context);
    } else if (node instanceof Node.Is
        && bound.hasConstant(Atoms.TRUE) != bound.hasConstant(Atoms.FALSE)) {
      return restrict(node, bound, context);
    } else if (node instanceof Node.Operation operation) {
      return operation(operation, known, bound, context);
    } else if (node instanceof Node.Use || node instanceof Node.Ascription) {
      // A cast gives a new function or cell, of which the old one does not have the type.
      boolean isSame = checker.sets.contents().isTestable(checker.types.erased(node.type()));
      boolean isSeen = isSame && (isTruth(node) || !checker.firstRelease.hasItsRules);
      return isSeen ? restrict(node.parts().get(0), bound, context) : context;
    } else if (checker.firstRelease.hasItsRules) {
      return context;
    } else if (node instanceof Node.Selection selection) {
      return whole(
          selection.record(), () -> checker.sets.withField(selection.label(), bound), context);
    } else if (node instanceof Node.Let let) {
      return restrict(let.body(), bound, context);
    }
    return node instanceof Node.Call call ? predicate(call, bound, context) : context;
  }

  private boolean isTruth(Node node) {
    return checker.sets.isSubtype(
        checker.types.upper(node.type()), checker.types.upper(checker.types.named("Bool")));
  }

  private Context name(Node.Name name, GradualType known, SetType bound, Context context) {
    Symbol symbol = name.symbol();
    if (!symbol.variables().isEmpty() || symbol.origin() == Symbol.Origin.BUILT_IN) {
      return context;
    }
    GradualType current = context.typeOf(symbol);
    GradualType narrowed = current == name.type() ? known : checker.shapes.restrict(current, bound);
    Context inner = context.narrow(symbol, narrowed);
    Node definition = definitions.get(symbol);
    if (checker.shapes.isEmpty(narrowed)) {
      return checker.shapes.isEmpty(known) ? inner : inner.unreached(Reach.RULED_OUT);
    }
    if (definition == null
        || narrowed == current
        || checker.firstRelease.hasItsRules
        || letsLeft-- <= 0) {
      return inner;
    }
    return affordably(() -> restrict(definition, bound, inner), inner);
  }

  private Context affordably(Supplier<Context> narrowing, Context otherwise) {
    return Objects.requireNonNullElse(checker.sets.within(STEPS, narrowing), otherwise);
  }

  /** A Bool that an {@code if} or a connective gives has come from one of its branches. */
  private Context choice(Node.If choice, SetType bound, Context context) {
    Condition condition = conditions.get(choice);
    if (condition == null || !isTruth(choice)) {
      return context;
    }
    Context first =
        restrict(choice.consequent(), bound, recall(condition.whenTrue(), condition, context));
    Context second =
        restrict(choice.alternative(), bound, recall(condition.whenFalse(), condition, context));
    return passable(first, choice, choice.consequent(), bound)
        .or(passable(second, choice, choice.alternative(), bound), checker.shapes);
  }

  /** A dead branch, or the constant that a connective implies, may be no way to get here at all. */
  private Context passable(Context context, Node.If choice, Node branch, SetType bound) {
    boolean isImplied =
        branch instanceof Node.Constant && branch.span().start() == choice.span().start();
    boolean misses = !checker.sets.overlap(checker.types.upper(branch.type()), bound);
    return misses && (isImplied || checker.shapes.isEmpty(branch.type()))
        ? context.unreached(Reach.DEAD)
        : context;
  }

  /** Adds what a test showed where it stood to what is known here. */
  private Context recall(Context shown, Condition condition, Context context) {
    if (context == condition.before()) {
      return shown;
    }
    Context both = shown.reach == Reach.LIVE ? context : context.unreached(shown.reach);
    for (Map.Entry<Symbol, GradualType> entry : shown.narrowed.entrySet()) {
      GradualType current = both.typeOf(entry.getKey());
      boolean isNews = condition.before().typeOf(entry.getKey()) != entry.getValue();
      if (isNews) {
        both =
            both.narrow(
                entry.getKey(),
                checker.shapes.restrict(current, checker.types.upper(entry.getValue())));
      }
    }
    return both;
  }

  private Context operation(
      Node.Operation node, GradualType known, SetType bound, Context context) {
    SetTypes sets = checker.sets;
    List<Node> operands = node.operands();
    boolean holds = bound.hasConstant(Atoms.TRUE);
    boolean isDecided = holds != bound.hasConstant(Atoms.FALSE);
    if (node.operator() == Operator.PAIR) {
      Context first = narrow(operands.get(0), checker.shapes.first(known), context);
      return narrow(operands.get(1), checker.shapes.second(known), first);
    } else if (node.operator() == Operator.NOT) {
      return isDecided ? restrict(operands.get(0), truth(!holds), context) : context;
    } else if (checker.firstRelease.hasItsRules) {
      return context;
    }
    return switch (node.operator()) {
      case FIRST -> whole(operands.get(0), () -> sets.pair(bound, sets.any()), context);
      case SECOND -> whole(operands.get(0), () -> sets.pair(sets.any(), bound), context);
      case EQUAL, LESS, LESS_EQUAL, GREATER_EQUAL, GREATER ->
          isDecided ? comparison(node, holds, context) : context;
      default -> context;
    };
  }

  private Context whole(Node whole, Supplier<SetType> bound, Context context) {
    return affordably(() -> restrict(whole, bound.get(), context), context);
  }

  private Context comparison(Node.Operation node, boolean holds, Context context) {
    Context known = context;
    for (int side = 0; side < 2; side++) {
      Node other = node.operands().get(1 - side);
      GradualType type = Comparisons.uncast(other).type();
      Object constant =
          type.isStatic() && type.form() != GradualType.Form.PAIR
              ? checker.types.upper(type).onlyConstant()
              : null;
      SetType bound =
          constant == null
              ? null
              : Comparisons.bound(checker.sets, node.operator(), holds, side == 0, constant);
      if (bound != null
          && (holds
              || !Comparisons.hasManyGaps(checker.types.upper(node.operands().get(side).type())))) {
        known = restrict(node.operands().get(side), bound, known);
      }
    }
    // That the two can never be equal has a warning of its own.
    boolean isSaid = node.operator() == Operator.EQUAL && holds && known.reach == Reach.RULED_OUT;
    return isSaid ? known.quietly() : known;
  }

  /** A result of an overloaded function shows which of its domains can hold the argument. */
  private Context predicate(Node.Call call, SetType bound, Context context) {
    GradualTypes types = checker.types;
    SetTypes sets = checker.sets;
    List<Shapes.Overloads> clauses = checker.shapes.overloads(call.function().type());
    if (clauses.size() != 1 || clauses.get(0).arrows().size() < 2) {
      return context;
    }
    List<SetType> excluded = new ArrayList<>();
    for (GradualType arrow : clauses.get(0).arrows()) {
      SetType domain = types.lower(arrow.part(0));
      if (!sets.overlap(types.upper(arrow.part(1)), bound) && sets.contents().isTestable(domain)) {
        excluded.add(domain);
      }
    }
    return excluded.isEmpty()
        ? context
        : whole(call.argument(), () -> sets.negate(sets.unionAll(excluded)), context);
  }
}
