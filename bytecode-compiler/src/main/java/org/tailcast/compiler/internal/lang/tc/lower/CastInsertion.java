package org.tailcast.compiler.internal.lang.tc.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.compiler.internal.lang.tc.typed.Uses;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/**
 * Makes each use a cast, or nothing.
 *
 * <p>A wrapper cannot tell apart overloads whose domains differ only inside functions or cells, so
 * it checks a result against all of them together. Whatever forgets such a type, by subsumption or
 * by taking the value apart, must therefore check again what the type promised. That is needed only
 * in a program with other casts, and a program without {@code ?} gets none.
 */
public final class CastInsertion {
  private final GradualTypes types;
  private final Uses uses;
  private final Map<GradualType, Boolean> indistinct = new HashMap<>();
  private boolean rechecks;
  private boolean hasCast;
  private boolean needsRecheck;
  private int genericDepth;

  /** Whether the program makes values that no annotation of their own protects. */
  private boolean hasUnannotated;

  /** A program is {@code open} if code that is not here may have casts. */
  public CastInsertion(GradualTypes types, Uses uses, boolean isOpen) {
    this.types = types;
    this.uses = uses;
    rechecks = isOpen;
    hasUnannotated = isOpen;
  }

  public List<Node.Binding> insert(List<Node.Binding> program) {
    List<Node.Binding> checked = Node.Binding.mapAll(program, this::visit);
    if (rechecks || !hasCast || !needsRecheck) {
      return checked;
    }
    rechecks = true;
    return Node.Binding.mapAll(program, this::visit);
  }

  public boolean hasCast() {
    return hasCast;
  }

  private Node visit(Node node) {
    if (node instanceof Node.Shared shared) {
      return shared(shared);
    }
    Node inner = node.map(this::visit);
    hasUnannotated = hasUnannotated || isUnannotated(node);
    types.sets().beginQuery();
    try {
      if (inner instanceof Node.Use use) {
        return use(use);
      }
      if (!forgetsOverloads(node) || !mustRecheck()) {
        return inner;
      }
      Node guarded =
          node instanceof Node.Call call ? guardArgument(call, (Node.Call) inner) : inner;
      return recheck(guarded, inner.type(), "the result of an overloaded function");
    } catch (Rejection tooComplex) {
      throw new Rejection(String.valueOf(tooComplex.getMessage()), node.span());
    }
  }

  /** The one body of such a function takes its argument for a {@code ?}, which has been cast. */
  private Node guardArgument(Node.Call written, Node.Call call) {
    GradualType held = typeBeforeUse(written.argument());
    if (!hasUnannotated || call.argument() instanceof Node.Cast || !isHigherOrder(held)) {
      return call;
    }
    Node argument = recheck(call.argument(), held, "the argument of an overloaded function");
    return new Node.Call(call.function(), argument, call.type(), call.span());
  }

  private boolean isUnannotated(Node node) {
    GradualType type = node.type();
    return node instanceof Node.Lambda function
        ? type.has(Form.VARIABLE) || function.takesNothing(types)
        : type.has(Form.REF) || type.has(Form.ARRAY);
  }

  private static GradualType typeBeforeUse(Node node) {
    return node instanceof Node.Use use ? use.value().type() : node.type();
  }

  private boolean mustRecheck() {
    needsRecheck = true;
    return rechecks;
  }

  private Node shared(Node.Shared node) {
    if (!mustRecheck()) {
      Node first = node.map(this::visit).parts().get(0);
      return new Node.Ascription(first, node.type(), node.span());
    }
    uses.noteUncastUnknown();
    genericDepth++;
    Node generic = visit(node.generic());
    genericDepth--;
    return generic;
  }

  private Node use(Node.Use use) {
    Node value = use.value();
    GradualType source = value.type();
    if (uses.isCast(use)) {
      hasCast = true;
      // Only a function or a cell needs its source type, to protect the code that made it.
      boolean needsSource =
          source.form() != Form.UNKNOWN
              && types.sets().contents().isHigherOrder(types.erased(source));
      return new Node.Cast(
          value,
          needsSource ? source : use.type(),
          use.type(),
          use.place(),
          genericDepth > 0 && !needsSource);
    }
    if ((isIndistinct(source) || isIndistinct(use.type()))
        && types.erased(source) != types.erased(use.type())
        && isHigherOrder(source)
        && mustRecheck()) {
      Node held = isIndistinct(use.type()) ? recheck(value, source, use.place()) : value;
      return checksCalls(use.type())
          ? recheck(held, use.type(), use.place())
          : new Node.Ascription(held, use.type(), use.span());
    }
    return new Node.Ascription(value, use.type(), use.span());
  }

  private static boolean checksCalls(GradualType type) {
    return type.has(Form.ARROW);
  }

  private boolean isHigherOrder(GradualType type) {
    return types.sets().contents().isHigherOrder(types.erased(type));
  }

  private static Node recheck(Node value, GradualType type, String place) {
    return new Node.Cast(value, type, type, place, true);
  }

  /** Whether the type of a node has been worked out from one that has indistinct overloads. */
  private boolean forgetsOverloads(Node node) {
    if (node instanceof Node.Call call) {
      return isIndistinct(typeBeforeUse(call.function()));
    }
    boolean derives =
        node instanceof Node.If
            || node instanceof Node.Try
            || node instanceof Node.Selection
            || node instanceof Node.Ascription
            || (node instanceof Node.Fields record && record.base() != null)
            || (node instanceof Node.Operation operation && operation.operator() != Operator.PAIR);
    return derives
        && checksCalls(node.type())
        && node.parts().stream()
            .map(CastInsertion::beforeUse)
            .anyMatch(part -> part != node.type() && isIndistinct(part));
  }

  private static GradualType beforeUse(Node node) {
    return node instanceof Node.Use use && !checksCalls(use.type())
        ? use.value().type()
        : node.type();
  }

  private boolean isIndistinct(GradualType type) {
    if ((!type.has(Form.INTERSECTION) && !type.has(Form.NEGATION)) || !type.has(Form.ARROW)) {
      return false;
    }
    Boolean known = indistinct.get(type);
    if (known == null) {
      known = types.sets().contents().hasIndistinctOverloads(types.erased(type));
      indistinct.put(type, known);
    }
    return known;
  }
}
