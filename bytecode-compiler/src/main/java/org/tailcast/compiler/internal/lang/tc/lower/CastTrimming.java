package org.tailcast.compiler.internal.lang.tc.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.flow.IdleCasts;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/**
 * Makes a test of each cast that can only test, and drops those that cannot even fail.
 *
 * <p>A wrapper for {@code ?} or {@code ? -> ?} checks nothing. It matters only as the first cast to
 * reach a function or a cell, whose own type it then enforces under its label. So it is idle on a
 * value that is <i>inert</i>: all the functions in it have been reached already, or take anything.
 * This holds only if nothing else gets into {@code ?} without a cast.
 */
public final class CastTrimming {
  private final GradualTypes types;
  private final IdleCasts idle;
  private final boolean trustsUnknown;
  private final Map<Symbol, Node.Lambda> functions = new HashMap<>();
  private final Map<Symbol, Boolean> inertFunctions = new HashMap<>();
  private final Map<GradualType, Boolean> inertTypes = new HashMap<>();

  /** Whether some closure has a type that depends on an instance, and so cannot protect itself. */
  private boolean hasInstanceClosures;

  private CastTrimming(GradualTypes types, IdleCasts idle, boolean trustsUnknown) {
    this.types = types;
    this.idle = idle;
    this.trustsUnknown = trustsUnknown;
  }

  /** Without {@code trustsUnknown}, only what the flow analysis has found idle is trimmed. */
  public static List<Node.Binding> run(
      List<Node.Binding> program, GradualTypes types, IdleCasts idle, boolean trustsUnknown) {
    CastTrimming trimming = new CastTrimming(types, idle, trustsUnknown);
    trimming.survey(program);
    return Node.Binding.mapAll(program, node -> trimming.visit(node, false));
  }

  private void survey(List<Node.Binding> bindings) {
    for (Node.Binding binding : bindings) {
      if (binding.symbol() != null && binding.value().bare() instanceof Node.Lambda function) {
        // The cases of an overloaded function define one symbol several times.
        inertFunctions.putAll(
            functions.put(binding.symbol(), function) == null
                ? Map.of()
                : Map.of(binding.symbol(), false));
      }
      survey(binding.value());
    }
  }

  private void survey(Node node) {
    hasInstanceClosures |=
        node instanceof Node.Lambda lambda
            && (!node.type().variables().isEmpty() || lambda.takesNothing(types));
    if (node instanceof Node.Let let) {
      survey(let.bindings());
      survey(let.body());
    } else {
      node.parts().forEach(this::survey);
    }
  }

  private Node visit(Node node, boolean isTail) {
    if (node instanceof Node.Cast cast) {
      return cast(cast, isTail);
    }
    if (node instanceof Node.If choice
        && choice.test() instanceof Node.Is test
        && isPlain(test.subject())) {
      Boolean outcome = idle.outcome(test);
      if (outcome != null) {
        return visit(outcome ? choice.consequent() : choice.alternative(), isTail);
      }
    }
    Node merged = node instanceof Node.Call call ? curriedCall(call) : null;
    if (merged != null) {
      return merged;
    }
    List<Node> tails = node instanceof Node.Lambda || isTail ? tailsOf(node) : List.of();
    return node.map(part -> visit(part, isAmong(part, tails)));
  }

  @SuppressWarnings("ReferenceEquality") // Equal nodes in two places are not the same part.
  private static boolean isAmong(Node node, List<Node> nodes) {
    return nodes.stream().anyMatch(each -> each == node);
  }

  private static List<Node> tailsOf(Node node) {
    if (node instanceof Node.If choice) {
      return List.of(choice.consequent(), choice.alternative());
    } else if (node instanceof Node.Try attempt) {
      return List.of(attempt.onValue(), attempt.onRaise());
    } else if (node instanceof Node.Let let) {
      return List.of(let.body());
    }
    return node instanceof Node.Lambda || node instanceof Node.Ascription
        ? node.parts()
        : List.of();
  }

  private Node cast(Node.Cast cast, boolean isTail) {
    Node value = visit(cast.value(), isTail);
    if (neverFails(cast)) {
      return new Node.Ascription(value, cast.type(), cast.span());
    }
    // A test would make a tail call wait for its result.
    if (canOnlyTest(cast) && (!isTail || isPlain(value))) {
      return test(value, cast);
    }
    return new Node.Cast(value, cast.source(), cast.type(), cast.place(), cast.isRecheck());
  }

  private boolean neverFails(Node.Cast cast) {
    return idle.of(cast) == IdleCasts.Verdict.NEVER_FAILS
        || (canOnlyTest(cast) && types.erased(cast.type()) == types.sets().any());
  }

  /** A cast of data is no more than a test already. */
  private boolean canOnlyTest(Node.Cast cast) {
    types.sets().beginQuery();
    GradualType target = cast.type();
    return types.sets().contents().isHigherOrder(types.erased(target))
        && (idle.of(cast) != IdleCasts.Verdict.NEEDED
            || (trustsUnknown
                && !cast.isRecheck()
                && !target.reaches(this::checksUses)
                && isInert(cast.value())));
  }

  private boolean checksUses(GradualType type) {
    boolean isUsed = type.form() == Form.ARROW || type.form().isCell();
    return type.form() == Form.VARIABLE
        || (isUsed && type.parts().stream().anyMatch(part -> part != types.unknown()));
  }

  /** The cast stays for a value that fails the test, and so the blame is the same. */
  private Node test(Node value, Node.Cast cast) {
    Span span = cast.span();
    List<Node.Binding> steps = new ArrayList<>();
    Node held = hold(value, span, steps);
    Node failure = new Node.Cast(held, cast.type(), cast.type(), cast.place(), false);
    Node choice =
        new Node.If(
            new Node.Is(held, cast.type(), types.named("Bool"), span),
            held,
            failure,
            cast.type(),
            span);
    return steps.isEmpty() ? choice : new Node.Let(false, steps, choice, span);
  }

  private static Node hold(Node value, Span span, List<Node.Binding> steps) {
    if (isPlain(value)) {
      return new Node.Ascription(value, value.type(), span);
    }
    Symbol symbol = Symbol.temporary("tested", value.type(), span);
    steps.add(new Node.Binding(symbol, value));
    return new Node.Name(symbol, value.type(), span);
  }

  private static boolean isPlain(Node node) {
    return node.bare() instanceof Node.Constant
        || (node.bare() instanceof Node.Name name
            && name.symbol().origin() != Symbol.Origin.BUILT_IN);
  }

  /**
   * {@code f x y} on an unknown {@code f} tests {@code f}, and then {@code f x}. If {@code f} waits
   * for both arguments, both tests would pass, and one call does without a partial application.
   */
  private @Nullable Node curriedCall(Node.Call outermost) {
    List<Node.Call> calls = new ArrayList<>();
    List<Node> arguments = new ArrayList<>();
    Node head = outermost;
    while (head instanceof Node.Call call
        && call.function() instanceof Node.Cast callee
        && canOnlyTest(callee)
        && (arguments.isEmpty() || isPlain(arguments.get(0)))) {
      calls.add(0, call);
      arguments.add(
          0,
          isIdleOnPlain(call.argument())
              ? ((Node.Cast) call.argument()).value().bare()
              : call.argument());
      head = callee.value();
    }
    if (calls.size() < 2
        || calls.stream().skip(1).allMatch(call -> neverFails((Node.Cast) call.function()))) {
      return null;
    }
    Span span = outermost.span();
    List<Node.Binding> steps = new ArrayList<>();
    Node function = hold(visit(calls.get(0).function(), false), span, steps);
    arguments.set(0, hold(visit(arguments.get(0), false), span, steps));
    Node atOnce = function;
    Node inTurn = function;
    for (int i = 0; i < calls.size(); i++) {
      Node.Call call = calls.get(i);
      atOnce = new Node.Call(atOnce, arguments.get(i), call.type(), call.span());
      inTurn =
          new Node.Call(
              i == 0 ? inTurn : test(inTurn, (Node.Cast) call.function()),
              arguments.get(i),
              call.type(),
              call.span());
    }
    Node count = new Node.Constant((long) calls.size(), types.named("Int"), span);
    Node waits =
        new Node.Operation(Operator.WAITS, List.of(function, count), types.named("Bool"), span);
    return new Node.Let(
        false, steps, new Node.If(waits, atOnce, inTurn, outermost.type(), span), span);
  }

  private boolean isIdleOnPlain(Node argument) {
    return argument instanceof Node.Cast cast && isPlain(cast.value()) && neverFails(cast);
  }

  private boolean isInert(Node checked) {
    Node node = checked.bare();
    if (node instanceof Node.Lambda function) {
      GradualType type = function.type();
      return type.form() == Form.ARROW
          && type.part(0) == types.unknown()
          && type.variables().isEmpty()
          && isInertResult(function);
    } else if (node instanceof Node.Name name && functions.containsKey(name.symbol())) {
      return isInertFunction(name.symbol());
    } else if (node instanceof Node.Operation pair && pair.operator() == Operator.PAIR) {
      return pair.operands().stream().allMatch(this::isInert);
    } else if (node instanceof Node.Fields record && record.base() == null) {
      return record.values().stream().allMatch(this::isInert);
    }
    return isInert(node.type());
  }

  private boolean isInertResult(Node.Lambda function) {
    GradualType result = function.type().part(1);
    return isInert(result)
        || (result.form() == Form.ARROW
            && function.body().bare().type() == result
            && isInert(function.body()));
  }

  private boolean isInertFunction(Symbol symbol) {
    Boolean known = inertFunctions.putIfAbsent(symbol, false);
    if (known == null) {
      known = isInert(Objects.requireNonNull(functions.get(symbol)));
      inertFunctions.put(symbol, known);
    }
    return known;
  }

  private boolean isInert(GradualType type) {
    Boolean known = inertTypes.get(type);
    if (known == null) {
      known = isInert(type, new HashSet<>());
      inertTypes.put(type, known);
    }
    return known;
  }

  private boolean isInert(GradualType type, Set<GradualType> assumed) {
    if (!assumed.add(type)) {
      return true;
    }
    return switch (type.form()) {
      case UNKNOWN -> true;
      case BASIC, NEGATION -> !types.sets().contents().isHigherOrder(types.erased(type));
      case ARROW ->
          !hasInstanceClosures && type.part(0) == types.unknown() && isInert(type.part(1), assumed);
      // A part that fails must leave no assumptions for the next.
      case INTERSECTION ->
          type.parts().stream()
              .anyMatch(part -> part.form() != Form.ARROW && isInert(part, new HashSet<>(assumed)));
      case RECORD ->
          !type.signature().isOpen()
              && type.parts().stream().allMatch(part -> isInert(part, assumed));
      case UNION, PAIR, REC, ALIAS ->
          type.parts().stream().allMatch(part -> isInert(part, assumed));
      case REF, ARRAY, VARIABLE -> false;
    };
  }
}
