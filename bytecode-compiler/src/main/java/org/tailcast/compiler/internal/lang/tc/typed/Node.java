package org.tailcast.compiler.internal.lang.tc.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** An expression that has been checked. Its parts are evaluated from left to right. */
public sealed interface Node {
  GradualType type();

  Span span();

  /** This node with each of its direct parts rewritten, in order. */
  default Node map(UnaryOperator<Node> rewrite) {
    return this;
  }

  /** This node without the ascriptions around it, which do nothing. */
  default Node bare() {
    return this instanceof Ascription ascription ? ascription.value().bare() : this;
  }

  default List<Node> parts() {
    List<Node> parts = new ArrayList<>();
    map(
        part -> {
          parts.add(part);
          return part;
        });
    return parts;
  }

  private static List<Node> mapAll(List<Node> parts, UnaryOperator<Node> rewrite) {
    List<Node> rewritten = new ArrayList<>();
    for (Node part : parts) {
      rewritten.add(rewrite.apply(part));
    }
    return rewritten;
  }

  /** One step of a {@code let} or of a pattern. Without a symbol, it is only for its effect. */
  record Binding(@Nullable Symbol symbol, Node value) {
    public static List<Binding> mapAll(List<Binding> bindings, UnaryOperator<Node> rewrite) {
      List<Binding> rewritten = new ArrayList<>();
      for (Binding binding : bindings) {
        rewritten.add(new Binding(binding.symbol(), rewrite.apply(binding.value())));
      }
      return rewritten;
    }
  }

  /** A literal. */
  record Constant(Object value, GradualType type, Span span) implements Node {}

  /** A name, with the type that tests and instantiation give it here. */
  record Name(Symbol symbol, GradualType type, Span span) implements Node {}

  /** An operation on values that have the kinds that it needs. */
  record Operation(Operator operator, List<Node> operands, GradualType type, Span span)
      implements Node {
    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new Operation(operator, mapAll(operands, rewrite), type, span);
    }
  }

  /**
   * A new record, or a copy of {@code base}. The fields are in the order in which they are written.
   */
  record Fields(
      @Nullable Node base, List<String> labels, List<Node> values, GradualType type, Span span)
      implements Node {
    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new Fields(
          base == null ? null : rewrite.apply(base), labels, mapAll(values, rewrite), type, span);
    }
  }

  /**
   * A field. The {@code layout} is all the labels of the record, sorted, if its type fixes them.
   */
  record Selection(
      Node record, String label, @Nullable List<String> layout, GradualType type, Span span)
      implements Node {
    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new Selection(rewrite.apply(record), label, layout, type, span);
    }
  }

  /** Whether a value has the shape of a type. */
  record Is(Node subject, GradualType tested, GradualType type, Span span) implements Node {
    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new Is(rewrite.apply(subject), tested, type, span);
    }
  }

  /** A call with one argument. */
  record Call(Node function, Node argument, GradualType type, Span span) implements Node {
    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new Call(rewrite.apply(function), rewrite.apply(argument), type, span);
    }
  }

  /** A function. One in dead code {@code isChecked} at no type. */
  record Lambda(
      String name, Symbol parameter, Node body, boolean isChecked, GradualType type, Span span)
      implements Node {
    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new Lambda(name, parameter, rewrite.apply(body), isChecked, type, span);
    }

    /** Its type is then equal to {@code Fun}, which as an annotation would let any call through. */
    public boolean takesNothing(GradualTypes types) {
      List<GradualType> arrows =
          type.form() == GradualType.Form.INTERSECTION ? type.parts() : List.of(type);
      for (GradualType arrow : arrows) {
        if (arrow.form() == GradualType.Form.ARROW
            && !types.sets().isEmpty(types.erased(arrow.part(0)))) {
          return false;
        }
      }
      return isChecked && types.sets().isSubtype(types.sets().allFunctions(), types.erased(type));
    }
  }

  /**
   * The body of an overloaded function whose domains no test can tell apart, checked for each case.
   * In a program without casts any of them serves for all. Otherwise {@code generic} runs, which is
   * the body for an argument of type {@code ?}.
   */
  record Shared(List<Node> cases, Node generic, GradualType type, Span span) implements Node {
    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new Shared(mapAll(cases, rewrite), generic, type, span);
    }
  }

  /** Bindings, and then a body. */
  record Let(boolean isRecursive, List<Binding> bindings, Node body, Span span) implements Node {
    @Override
    public GradualType type() {
      return body.type();
    }

    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new Let(isRecursive, Binding.mapAll(bindings, rewrite), rewrite.apply(body), span);
    }
  }

  /** A node that is known to have a type: by an annotation, a pattern, or a use that is free. */
  record Ascription(Node value, GradualType type, Span span) implements Node {
    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new Ascription(rewrite.apply(value), type, span);
    }
  }

  /** A choice on a Bool. Connectives and the arms of a {@code match} are such choices too. */
  record If(Node test, Node consequent, Node alternative, GradualType type, Span span)
      implements Node {
    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new If(
          rewrite.apply(test), rewrite.apply(consequent), rewrite.apply(alternative), type, span);
    }
  }

  /** Runs {@code body} under a handler, and then one of two branches outside it. */
  record Try(
      Node body,
      Symbol value,
      Node onValue,
      Symbol raised,
      Node onRaise,
      GradualType type,
      Span span)
      implements Node {
    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new Try(
          rewrite.apply(body),
          value,
          rewrite.apply(onValue),
          raised,
          rewrite.apply(onRaise),
          type,
          span);
    }
  }

  /**
   * A value where another type is wanted. A later step decides whether that takes a cast.
   *
   * @param place names it, for blame
   * @param isChecked whether it takes one whatever the two types say
   */
  record Use(Node value, GradualType type, String place, boolean isChecked) implements Node {
    @Override
    public Span span() {
      return value.span();
    }

    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new Use(rewrite.apply(value), type, place, isChecked);
    }
  }

  /** A use that is checked as the program runs. A recheck tests what the types have promised. */
  record Cast(Node value, GradualType source, GradualType type, String place, boolean isRecheck)
      implements Node {
    @Override
    public Span span() {
      return value.span();
    }

    @Override
    public Node map(UnaryOperator<Node> rewrite) {
      return new Cast(rewrite.apply(value), source, type, place, isRecheck);
    }
  }
}
