package org.tailcast.compiler.internal.lang.grady;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.reified.TypeValue;

/** A term of Surface or Core Grady, with its names resolved. */
sealed interface Term {
  Span span();

  record Name(Binder binder, Span span) implements Term {}

  /** A numeral, or {@code triv}. */
  record Literal(Object value, Span span) implements Term {}

  /** {@code []}, which is polymorphic. */
  record Nil(Span span) implements Term {}

  /** {@code box<A>}, {@code unbox<A>}, {@code squash<S>} or {@code split<S>}, as a function. */
  record Retract(String keyword, TypeValue type, Span span) implements Term {
    boolean injects() {
      return keyword.equals("box") || keyword.equals("squash");
    }

    boolean isOnSkeleton() {
      return keyword.equals("squash") || keyword.equals("split");
    }
  }

  /** Over a term or a type. The annotation is the parameter's type or its bound. */
  record Abstraction(Binder parameter, Term body, Span span) implements Term {}

  record Application(Term function, Term argument, Span span) implements Term {}

  record Instantiation(Term function, TypeValue argument, Span span) implements Term {}

  record Successor(Term number, Span span) implements Term {}

  record Pair(Term first, Term second, Span span) implements Term {}

  /** {@code fst} is 0, and {@code snd} is 1. */
  record Projection(int index, Term pair, Span span) implements Term {}

  record Cons(Term head, Term tail, Span span) implements Term {}

  /**
   * On a natural number if it has one binder, the predecessor; on a list if it has two.
   *
   * @param annotation the type of the list, if it is written
   */
  record Case(
      Term subject,
      Term empty,
      @Nullable TypeValue annotation,
      List<Binder> binders,
      Term other,
      Span span)
      implements Term {
    boolean isOnList() {
      return binders.size() == 2;
    }
  }

  /** An inserted cast. It stands for the way through the skeletons of its types. */
  record Cast(Term value, TypeValue source, TypeValue target, BlameLabel label) implements Term {
    @Override
    public Span span() {
      return label.span();
    }
  }
}
