package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Reified;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.value.Representation;

/** The rules of dependent pairs. */
final class PairRules {
  private final Context context;
  private final Checker checker;

  PairRules(Context context, Checker checker) {
    this.context = context;
    this.checker = checker;
  }

  Typed pair(Term.Pair pair) {
    Span span = pair.span();
    Typed first = checker.infer(pair.first());
    Variable binder = bindFirst(pair.name(), first.type(), first.index());
    if (context.isLinear(first.type())) {
      // The pair itself holds it.
      context.scope.use(binder.name(), span);
    }
    Typed second = checker.infer(pair.second());
    context.scope.unbind(binder, span);
    return new Typed(
        Values.let(binder, first.code(), Reified.pair(new Use(binder, span), second.code(), span)),
        Type.Dependent.of(Type.Form.PAIR, binder, first.type(), second.type(), first.index()),
        span);
  }

  private Variable bindFirst(Token name, Type type, @Nullable Index known) {
    Variable variable = context.bind(name, type);
    if (known != null) {
      context.reducer.alias(variable, known);
    }
    return variable;
  }

  Typed let(Term.LetPair let, @Nullable Goal goal) {
    Span span = let.span();
    Typed pair = context.eliminate(checker.infer(let.pair()), true);
    Type.Dependent type = (Type.Dependent) pair.type();
    Variable first = bindFirst(let.first(), type.first(), type.known());
    Variable second = context.bind(let.second(), type.secondAt(new Index.Name(first)));
    Typed body = context.leave(checker.check(let.body(), goal), second, null);
    body = context.leave(body, first, type.known());
    context.scope.unbind(second, let.second().span());
    context.scope.unbind(first, let.first().span());
    Variable whole = Variable.temporary("pair", Representation.REFERENCE);
    return body.after(
        List.of(
            new Binding(whole, pair.code()),
            new Binding(first, Reified.part(new Use(whole, span), 0, span)),
            new Binding(second, Reified.part(new Use(whole, span), 1, span))),
        span);
  }

  /** It is a {@code let} that uses one part. No program can write the names. */
  Typed projection(Term.Projection part, @Nullable Goal goal) {
    Span span = part.span();
    List<Token> names = new ArrayList<>();
    for (String name : List.of("the first part", "the second part")) {
      names.add(new Token(Token.Kind.NAME, name, name, span));
    }
    Term body = new Term.Name(names.get(part.index()).text(), span);
    return let(new Term.LetPair(names.get(0), names.get(1), part.pair(), body, span), goal);
  }
}
