package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Call;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Reified;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.value.Representation;

/**
 * Compiles types to code. A type that needs evaluating becomes a closure, which a cast calls when
 * the rules say so, and not before.
 */
final class TypeLowering {
  private static final String NAME = "a type";

  private final Reducer reducer;
  private final TypeTable table = new TypeTable();
  private final TypeValue computed = table.of(Head.COMPUTED);
  private final IdentityHashMap<Type, Optional<TypeValue>> constants = new IdentityHashMap<>();

  TypeLowering(Reducer reducer) {
    this.reducer = reducer;
  }

  Expression cast(Expression value, Type source, Type target, BlameLabel label, Facts facts) {
    Span span = label.span();
    return Reified.cast(value, operand(source, facts, span), operand(target, facts, span), label);
  }

  /** The function that a name stands for, unless it is a constant. */
  @Nullable Binding define(Type.Named named, Span span) {
    // The name is not yet defined, so a definition that holds it is no constant.
    Optional<TypeValue> constant = constant(named.definition);
    constants.put(named, constant);

    Expression body = compute(named.definition, Facts.NONE, span);
    return constant.isPresent()
        ? null
        : new Binding(named.function, new Lambda(named.function.name(), List.of(), body, span));
  }

  /** The function from an index to a layer of the type. */
  Lambda layers(Type.NatRec natrec, Variable self, Facts facts, Span span) {
    Variable index = Values.variable("n");
    Variable predecessor = Values.variable("m");
    Variable previous = Values.variable(natrec.previous().name());
    Expression below = Values.call(new Use(self, span), new Use(predecessor, span), span);
    Expression successor =
        Values.let(
            previous,
            new Lambda(NAME, List.of(), below, span),
            compute(natrec.successorOf(new Type.Unknown(previous, null)), facts, span));
    Expression zero = compute(natrec.zero(), facts, span);
    return new Lambda(
        NAME, List.of(index), Reified.caseNatural(index, zero, predecessor, successor, span), span);
  }

  /** Chooses by the label that a variable holds. The last branch needs no test. */
  Expression choose(Variable header, Map<String, Expression> branches, Span span) {
    List<Map.Entry<String, Expression>> arms = new ArrayList<>(branches.entrySet());
    Expression choice = arms.get(arms.size() - 1).getValue();
    for (int i = arms.size() - 2; i >= 0; i--) {
      TypeValue label = table.labels(List.of(arms.get(i).getKey()));
      choice =
          new If(
              Values.is(new Use(header, span), label, span), arms.get(i).getValue(), choice, span);
    }
    return choice;
  }

  private Optional<TypeValue> constant(Type type) {
    if (type instanceof Type.Base base) {
      return Optional.of(table.of(base.head));
    }
    Optional<TypeValue> known = constants.get(type);
    if (known != null) {
      return known;
    }
    Optional<TypeValue> value = Optional.empty();
    if (type instanceof Type.Labels set) {
      value = Optional.of(table.labels(set.labels()));
    } else if (type instanceof Type.Dependent pair) {
      Optional<TypeValue> first = constant(pair.first());
      Optional<TypeValue> second = constant(pair.second());
      if (first.isPresent() && second.isPresent()) {
        value = Optional.of(table.of(head(pair), first.get(), second.get()));
      }
    }
    constants.put(type, value);
    return value;
  }

  private static Head head(Type.Dependent type) {
    return type.isPair() ? Head.PAIR : Head.FUNCTION;
  }

  private Reified.TypeCode operand(Type written, Facts facts, Span span) {
    reducer.step();
    Type type = chosen(written, facts);
    Optional<TypeValue> constant = constant(type);
    if (constant.isPresent()) {
      return Reified.TypeCode.constant(constant.get(), span);
    }
    if (type instanceof Type.Dependent pair) {
      Reified.TypeCode first = operand(pair.first(), facts, span);
      Reified.TypeCode second =
          pair.depends() ? family(pair, facts, span) : operand(pair.second(), facts, span);
      TypeValue outline = table.of(head(pair), first.outline(), second.outline());
      return Reified.TypeCode.of(outline, List.of(first, second), span);
    }
    if (type instanceof Type.Named named) {
      return new Reified.TypeCode(computed, new Use(named.function, span));
    }
    if (type instanceof Type.Unknown layer && layer.index() == null) {
      return new Reified.TypeCode(computed, new Use(layer.variable(), span));
    }
    return new Reified.TypeCode(
        computed, new Lambda(NAME, List.of(), compute(type, facts, span), span));
  }

  /** Takes the branch of a known header, unless that has casts, which may blame. */
  private Type chosen(Type type, Facts facts) {
    return (type instanceof Type.Case choice
            && !(choice.header() instanceof Index.Cast)
            && reducer.view(choice.header(), facts).value() instanceof String label)
        ? chosen(choice.branches().getOrDefault(label, Type.Base.BOTTOM), facts)
        : type;
  }

  private Reified.TypeCode family(Type.Dependent type, Facts facts, Span span) {
    Variable first = reducer.open(type);
    Expression body = compute(type.secondAt(new Index.Name(first)), facts, span);
    return new Reified.TypeCode(
        table.of(Head.FAMILY), new Lambda(NAME, List.of(first), body, span));
  }

  /** Code that evaluates the outermost {@code case} or {@code natrec} now. */
  private Expression compute(Type written, Facts facts, Span span) {
    Type type = chosen(written, facts);
    if (type instanceof Type.Case choice) {
      Map<String, Expression> branches = new LinkedHashMap<>();
      choice
          .branches()
          .forEach((label, branch) -> branches.put(label, compute(branch, facts, span)));
      // No label is empty, so this is for those that have no branch.
      branches.put("", compute(Type.Base.BOTTOM, facts, span));
      Variable header = Variable.temporary("header", Representation.REFERENCE);
      return Values.let(
          header, value(choice.header(), facts, span), choose(header, branches, span));
    }
    if (type instanceof Type.NatRec natrec) {
      Variable layers = Variable.temporary("layers", Representation.REFERENCE);
      Expression layer =
          Values.call(new Use(layers, span), value(natrec.index(), facts, span), span);
      return Values.let(layers, layers(natrec, layers, facts, span), layer);
    }
    if (type instanceof Type.Unknown unknown && unknown.index() != null) {
      return Values.call(
          new Use(unknown.variable(), span), value(unknown.index(), facts, span), span);
    }
    return operand(type, facts, span).code();
  }

  private Expression value(Index index, Facts facts, Span span) {
    if (index instanceof Index.Name name) {
      return new Use(name.variable(), span);
    }
    if (index instanceof Index.Constant constant) {
      return Values.literal(constant.value(), span);
    }
    if (index instanceof Index.Successor next) {
      return Reified.add(value(next.number(), facts, span), 1, span);
    }
    if (index instanceof Index.Cast cast) {
      return cast(
          value(cast.value(), facts, span), cast.source(), cast.target(), cast.label(), facts);
    }
    Index.Computed call = (Index.Computed) index;
    List<Expression> arguments = new ArrayList<>();
    for (Index argument : call.arguments()) {
      arguments.add(value(argument, facts, span));
    }
    return new Call(new Use(call.function(), span), arguments, Representation.REFERENCE, span);
  }
}
