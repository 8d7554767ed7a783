package org.tailcast.compiler.internal.lang.tc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;

/** The typing rules of arithmetic, order and {@code ^}. */
final class OperatorRules {
  private static final List<String> NUMBERS = List.of("Int", "Float");
  private static final List<String> ORDERED = List.of("Int", "Float", "String", "Char");
  private static final Map<String, Opcode> ARITHMETIC =
      Map.of(
          "+", Opcode.NUMBER_ADD,
          "-", Opcode.NUMBER_SUBTRACT,
          "*", Opcode.NUMBER_MULTIPLY,
          "/", Opcode.NUMBER_DIVIDE,
          "mod", Opcode.NUMBER_REMAINDER);
  private static final Map<String, Opcode> ORDER =
      Map.of(
          "<", Opcode.ORDER_LESS,
          "<=", Opcode.ORDER_LESS_EQUAL,
          ">=", Opcode.ORDER_GREATER_EQUAL,
          ">", Opcode.ORDER_GREATER);

  private final Checker checker;

  OperatorRules(Checker checker) {
    this.checker = checker;
  }

  /** Any other operator gives a Bool. */
  static boolean givesData(Term.Binary term) {
    return ARITHMETIC.containsKey(term.operator()) || term.operator().equals("^");
  }

  Typed binary(Term.Binary term, Context context) {
    Opcode opcode = ARITHMETIC.get(term.operator());
    if (opcode != null) {
      return ofOneKind(opcode, Representation.REFERENCE, NUMBERS, term, context);
    }
    GradualType string = checker.types.named("String");
    Expression left = checker.check(term.left(), string, place("left", term), context);
    Expression right = checker.check(term.right(), string, place("right", term), context);
    return new Typed(
        Values.builtin(Builtin.CONCATENATE, List.of(left, right), term.span()),
        string,
        term.span());
  }

  /** An integer, as a core {@link If} takes. */
  Expression comparison(Term.Binary term, Context context) {
    Opcode opcode = ORDER.get(term.operator());
    if (opcode != null) {
      return ofOneKind(opcode, Representation.INT, ORDERED, term, context).expression();
    }
    Expression left = checker.infer(term.left(), context).expression();
    Expression right = checker.infer(term.right(), context).expression();
    Expression same = Primitive.of(Opcode.SAME, Representation.INT, term.span(), left, right);
    return term.operator().equals("=") ? same : ConditionRules.negate(same);
  }

  Typed negation(Term.Negation term, Context context) {
    Typed operand = checker.infer(term.operand(), context);
    String place = "the operand of -";
    List<GradualType> kinds = kindsOf(operand, NUMBERS, place, context);
    if (kinds.isEmpty()) {
      return checker.unreachable(term.span());
    }
    Expression value = checker.casts.use(operand, checker.types.union(kinds), place, context);
    return new Typed(
        Values.builtin(Builtin.NEGATE, List.of(value), term.span()),
        oneOf(kinds, operand.type().isStatic()),
        term.span());
  }

  /** An operation on two values of one kind. Which kind may not be known until it runs. */
  private Typed ofOneKind(
      Opcode opcode, Representation result, List<String> names, Term.Binary term, Context context) {
    Span span = term.span();
    Typed left = checker.infer(term.left(), context);
    Typed right = checker.infer(term.right(), context);
    List<GradualType> leftKinds = kindsOf(left, names, place("left", term), context);
    List<String> rightNames =
        leftKinds.isEmpty() ? names : leftKinds.stream().map(GradualType::toString).toList();
    List<GradualType> kinds = kindsOf(right, rightNames, place("right", term), context);
    if (leftKinds.isEmpty() || kinds.isEmpty()) {
      Expression unchecked =
          Primitive.of(opcode, result, span, left.expression(), right.expression());
      return new Typed(unchecked, checker.types.empty(), span);
    }
    Expression first =
        checker.casts.use(left, checker.types.union(kinds), place("left", term), context);
    GradualType type = oneOf(kinds, left.type().isStatic() && right.type().isStatic());
    if (kinds.size() == 1) {
      Expression second = checker.casts.use(right, type, place("right", term), context);
      return new Typed(Primitive.of(opcode, result, span, first, second), type, span);
    }
    Use x = new Use(Values.variable("%left"), span);
    Use y = new Use(Values.variable("%right"), span);
    Typed held = new Typed(y, right.type(), right.span());
    Expression second = null;
    for (int i = kinds.size() - 1; i >= 0; i--) {
      Expression cast = checker.casts.use(held, kinds.get(i), place("right", term), context);
      second = second == null ? cast : new If(Values.is(x, kinds.get(i), span), cast, second, span);
    }
    Expression operation = Primitive.of(opcode, result, span, x, Objects.requireNonNull(second));
    return new Typed(
        Values.let(x.variable(), first, Values.let(y.variable(), right.expression(), operation)),
        type,
        span);
  }

  /** The kinds that an operand may have. If there are none, that is an error. */
  private List<GradualType> kindsOf(
      Typed operand, List<String> names, String place, Context context) {
    List<GradualType> kinds =
        names.stream()
            .map(checker.types::named)
            .filter(kind -> checker.casts.canWork(operand.type(), kind))
            .toList();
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
      String remark = isMixed ? "; tell its cases apart with is or match" : "";
      checker.casts.mismatch(operand, expected, remark, place, context);
    }
    return kinds;
  }

  /** A static operand that may have several kinds has no value at all. */
  private GradualType oneOf(List<GradualType> kinds, boolean isStatic) {
    GradualTypes types = checker.types;
    if (kinds.size() == 1) {
      return kinds.get(0);
    }
    return isStatic
        ? types.empty()
        : types.intersection(List.of(types.union(kinds), types.unknown()));
  }

  private static String place(String side, Term.Binary term) {
    return "the " + side + " operand of " + term.operator();
  }
}
