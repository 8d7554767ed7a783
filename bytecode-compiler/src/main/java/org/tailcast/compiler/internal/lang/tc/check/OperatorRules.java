package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.Intervals;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Kind;

/** The typing rules of arithmetic, comparisons and {@code ^}. */
final class OperatorRules {
  private static final List<String> NUMBERS = List.of("Int", "Float");
  private static final List<String> ORDERED = List.of("Int", "Float", "String", "Char");
  private static final Map<String, Operator> ARITHMETIC =
      Map.of(
          "+",
          Operator.ADD,
          "-",
          Operator.SUBTRACT,
          "*",
          Operator.MULTIPLY,
          "/",
          Operator.DIVIDE,
          "mod",
          Operator.REMAINDER);
  private static final Map<String, Operator> ORDER =
      Map.of(
          "<",
          Operator.LESS,
          "<=",
          Operator.LESS_EQUAL,
          ">=",
          Operator.GREATER_EQUAL,
          ">",
          Operator.GREATER);

  private final Checker checker;

  OperatorRules(Checker checker) {
    this.checker = checker;
  }

  Node binary(Term.Binary term, Context context) {
    Operator operator = ARITHMETIC.getOrDefault(term.operator(), ORDER.get(term.operator()));
    if (operator != null) {
      return ofOneKind(operator, term, context);
    }
    if (!term.operator().equals("^")) {
      Node equal = equality(term, context);
      return term.operator().equals("=") ? equal : checker.conditions.not(equal, term.span());
    }
    GradualType string = checker.types.named("String");
    Node left = checker.check(term.left(), string, place("left", term), context);
    Node right = checker.check(term.right(), string, place("right", term), context);
    return new Node.Operation(Operator.CONCATENATE, List.of(left, right), string, term.span());
  }

  private Node equality(Term.Binary term, Context context) {
    Node left = checker.infer(term.left(), context);
    Node right = checker.infer(term.right(), context);
    SetType one = outline(left.type());
    SetType other = outline(right.type());
    boolean hasValues = !checker.sets.isEmpty(one) && !checker.sets.isEmpty(other);
    boolean mayHold = !hasValues || !one.plainlyMisses(other);
    boolean mayFail = !hasValues || one != other || one.onlyConstant() == null;
    if (!mayHold
        && !context.isDead()
        && context.overload == null
        && (one.onlyConstant() == null || other.onlyConstant() == null || !sameKind(left, right))) {
      String types = checker.uses.show(left.type()) + " and " + checker.uses.show(right.type());
      checker.problems.warn("these can never be equal: they have types " + types, term.span());
    }
    return new Node.Operation(
        Operator.EQUAL, List.of(left, right), truth(mayHold, mayFail), term.span());
  }

  /** Two constants of one kind are a switch in the program, and no slip. */
  private boolean sameKind(Node left, Node right) {
    Object one = outline(left.type()).onlyConstant();
    Object other = outline(right.type()).onlyConstant();
    return one != null && other != null && Kind.of(one) == Kind.of(other);
  }

  /** A type that has been built of many pairs is dear to work out, and only its kind is needed. */
  private SetType outline(GradualType type) {
    if (type.form() == GradualType.Form.UNION) {
      return checker.sets.unionAll(type.parts().stream().map(this::outline).toList());
    }
    return type.form() == GradualType.Form.PAIR
        ? checker.sets.allPairs()
        : checker.types.upper(type);
  }

  private GradualType truth(boolean mayHold, boolean mayFail) {
    boolean isVague = checker.firstRelease.hasItsRules;
    return checker.conditions.truth(mayHold || isVague, mayFail || isVague);
  }

  Node negation(Term.Operation term, Context context) {
    Node operand = checker.infer(term.part(0), context);
    String place = "the operand of -";
    List<GradualType> kinds = kindsOf(operand, NUMBERS, place, context);
    Node value =
        kinds.isEmpty()
            ? refused(operand, place, context)
            : checker.uses.use(operand, checker.types.union(kinds), place, context);
    IntegerBounds bounds = boundsOf(operand, kinds);
    GradualType type =
        bounds != null ? computed(bounds.negate()) : oneOf(kinds, operand.type().isStatic());
    return new Node.Operation(Operator.NEGATE, List.of(value), type, term.span());
  }

  /** An operand with an error, for where that is let pass. */
  private Node refused(Node operand, String place, Context context) {
    return checker.uses.checked(operand, checker.types.named("Int"), place, context);
  }

  /** An operation on two values of one kind. Which kind may not be known until it runs. */
  private Node ofOneKind(Operator operator, Term.Binary term, Context context) {
    Span span = term.span();
    boolean isOrder = ORDER.containsKey(term.operator());
    List<String> names = isOrder ? ORDERED : NUMBERS;
    Node left = checker.infer(term.left(), context);
    Node right = checker.infer(term.right(), context);
    List<GradualType> leftKinds = kindsOf(left, names, place("left", term), context);
    List<String> rightNames = new ArrayList<>(leftKinds.isEmpty() ? names : List.of());
    for (GradualType kind : leftKinds) {
      rightNames.add(kind.toString());
    }
    List<GradualType> kinds = kindsOf(right, rightNames, place("right", term), context);
    if (leftKinds.isEmpty() || kinds.isEmpty()) {
      List<Node> operands =
          List.of(
              refused(left, place("left", term), context),
              refused(right, place("right", term), context));
      return new Node.Operation(
          operator, operands, isOrder ? truth(true, true) : checker.types.empty(), span);
    }
    GradualType type =
        isOrder ? order(operator, left, right, kinds) : arithmetic(operator, left, right, kinds);
    Node first = checker.uses.use(left, checker.types.union(kinds), place("left", term), context);
    if (kinds.size() == 1) {
      Node second = checker.uses.use(right, kinds.get(0), place("right", term), context);
      return new Node.Operation(operator, List.of(first, second), type, span);
    }
    List<Node.Binding> steps = new ArrayList<>();
    Node x = Checker.hold(first, "left", steps);
    Node y = Checker.hold(right, "right", steps);
    Node second = checker.uses.use(y, kinds.get(kinds.size() - 1), place("right", term), context);
    for (int i = kinds.size() - 2; i >= 0; i--) {
      Node test = new Node.Is(x, kinds.get(i), checker.types.named("Bool"), span);
      second =
          new Node.If(
              test,
              checker.uses.use(y, kinds.get(i), place("right", term), context),
              second,
              x.type(),
              span);
    }
    return Checker.after(steps, new Node.Operation(operator, List.of(x, second), type, span), span);
  }

  private GradualType arithmetic(
      Operator operator, Node left, Node right, List<GradualType> kinds) {
    IntegerBounds one = boundsOf(left, kinds);
    IntegerBounds other = boundsOf(right, kinds);
    return one != null && other != null
        ? computed(one.apply(operator, other))
        : oneOf(kinds, left.type().isStatic() && right.type().isStatic());
  }

  /** One integer is written {@code Int & 42}, by which a REPL knows that it is no literal. */
  private GradualType computed(IntegerBounds bounds) {
    GradualType type = bounds.toType(checker.types);
    return bounds.least().equals(bounds.greatest())
        ? checker.types.intersection(List.of(checker.types.named("Int"), type))
        : type;
  }

  private GradualType order(Operator operator, Node left, Node right, List<GradualType> kinds) {
    IntegerBounds one = boundsOf(left, kinds);
    IntegerBounds other = boundsOf(right, kinds);
    if (one == null || other == null) {
      return truth(true, true);
    }
    IntegerBounds gap = one.apply(Operator.SUBTRACT, other);
    IntegerBounds below =
        operator == Operator.LESS || operator == Operator.LESS_EQUAL ? gap : gap.negate();
    int limit = operator == Operator.LESS || operator == Operator.GREATER ? 0 : 1;
    return truth(below.least().signum() < limit, below.greatest().signum() >= limit);
  }

  /** Null unless the operand is an integer whose type says all about it. */
  private @Nullable IntegerBounds boundsOf(Node operand, List<GradualType> kinds) {
    if (!kinds.equals(List.of(checker.types.named("Int")))
        || !operand.type().isStatic()
        || checker.firstRelease.hasItsRules) {
      return null;
    }
    Intervals integers = checker.types.upper(operand.type()).integers();
    return integers.isEmpty() ? null : IntegerBounds.of(integers);
  }

  /** The kinds that an operand may have. If there are none, that is an error. */
  private List<GradualType> kindsOf(
      Node operand, List<String> names, String place, Context context) {
    List<GradualType> kinds = new ArrayList<>();
    for (String name : names) {
      GradualType kind = checker.types.named(name);
      if (checker.uses.canWork(operand.type(), kind)) {
        kinds.add(kind);
      }
    }
    if (kinds.isEmpty()) {
      int last = names.size() - 1;
      String expected =
          (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " or ") + names.get(last);
      SetType upper = checker.types.upper(operand.type());
      boolean isMixed =
          names.stream()
              .anyMatch(
                  name ->
                      checker.sets.overlap(upper, checker.types.upper(checker.types.named(name))));
      checker.uses.mismatch(
          operand,
          expected,
          isMixed ? "; tell its cases apart with is or match" : "",
          place,
          context);
    }
    return kinds;
  }

  /** A static operand that may have several kinds has no value at all. */
  private GradualType oneOf(List<GradualType> kinds, boolean isStatic) {
    GradualTypes types = checker.types;
    if (kinds.size() == 1) {
      boolean isLoose =
          !isStatic && kinds.get(0) == types.named("Int") && !checker.firstRelease.hasItsRules;
      return isLoose ? checker.relation.looseInteger() : kinds.get(0);
    }
    return isStatic || kinds.isEmpty()
        ? types.empty()
        : types.intersection(List.of(types.union(kinds), types.unknown()));
  }

  private static String place(String side, Term.Binary term) {
    return "the " + side + " operand of " + term.operator();
  }
}
