package org.tailcast.compiler.internal.lang.grady;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tailcast.vm.internal.type.reified.TypeValue;

/** A bare {@code []} is a function that waits for its type, but in a result it prints as a list. */
final class BareLists {
  private final Set<Binder> aliases = new HashSet<>();
  private final TypeValue element;

  BareLists(TypeValue element) {
    this.element = element;
  }

  /** Finds those that only name a bare list. */
  void note(List<Definition> definitions) {
    for (Definition definition : definitions) {
      if (isBare(definition.body())) {
        aliases.add(definition.name());
      }
    }
  }

  private boolean isBare(Term term) {
    return term instanceof Term.Nil
        || (term instanceof Term.Name name && aliases.contains(name.binder()));
  }

  /** Whether each element but the first has a bare {@code []} in it, as in {@code [[1], []]}. */
  static boolean onlyHeadTellsType(Term.Cons list) {
    if (!(list.tail() instanceof Term.Cons) || leavesTypeOpen(list.head())) {
      return false;
    }
    return leavesTypeOpen(list.tail());
  }

  private static boolean leavesTypeOpen(Term term) {
    if (term instanceof Term.Pair pair) {
      return leavesTypeOpen(pair.first()) || leavesTypeOpen(pair.second());
    }
    Term rest = term;
    while (rest instanceof Term.Cons cons && leavesTypeOpen(cons.head())) {
      rest = cons.tail();
    }
    return rest instanceof Term.Nil;
  }

  /** The new term may not have the type of the old, so its value is only for printing. */
  Term instantiate(Term term) {
    if (isBare(term)) {
      return new Term.Instantiation(new Term.Nil(term.span()), element, term.span());
    } else if (term instanceof Term.Pair pair) {
      return new Term.Pair(instantiate(pair.first()), instantiate(pair.second()), pair.span());
    } else if (term instanceof Term.Cons cons) {
      return new Term.Cons(instantiate(cons.head()), instantiate(cons.tail()), cons.span());
    } else if (term instanceof Term.Case choice) {
      return new Term.Case(
          choice.subject(),
          instantiate(choice.empty()),
          choice.annotation(),
          choice.binders(),
          instantiate(choice.other()),
          choice.span());
    }
    return term;
  }
}
