package org.tailcast.compiler.internal.frontend.phrase;

import java.util.Set;
import java.util.function.Function;
import org.tailcast.vm.internal.cast.semantics.Semantics;

/**
 * How a language is used in a REPL.
 *
 * @param topLevel makes the top level before any entry
 * @param unread matches a comment or a character, in which a bracket is just text
 */
public record Interaction(
    Function<Semantics, TopLevel> topLevel, String unread, Set<Trait> traits) {
  /** A way in which entries differ from those of an ML. */
  public enum Trait {
    /** Brackets alone say where an entry ends, and a name may hold any other character. */
    PARENTHESISED,
    /** A semicolon at the end of a line ends the entry. */
    TERMINATED,
    /** Nothing is entered for its effect, so a result of type Unit is shown too. */
    PURE,
    /** A definition does no work until it is used. */
    LAZY
  }

  public Interaction(Function<Semantics, TopLevel> topLevel, String unread, Trait... traits) {
    this(topLevel, unread, Set.of(traits));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }
}
