package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.compiler.internal.frontend.NameStacks;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Type;

/** The one namespace of variables, type variables and, where nothing hides them, built-ins. */
final class Scope {
  /** What the program has made a name mean. */
  sealed interface Meaning permits Binder, TypeVariable, DefinedLater {}

  /** The variable of a {@code Rec} that is still being parsed. */
  record TypeVariable(Type draft) implements Meaning {}

  /** A top-level definition hides a built-in in the whole file. */
  record DefinedLater(Span definition) implements Meaning {}

  private final NameStacks<Meaning> meanings = new NameStacks<>();
  private final Deque<String> bound = new ArrayDeque<>();

  void assume(Definitions<Meaning> earlier) {
    meanings.assume(earlier);
  }

  Set<String> names() {
    return meanings.names();
  }

  @Nullable Meaning lookUp(String name) {
    return meanings.peek(name);
  }

  /** The spelling of a symbol that the program has not bound, or else the empty string. */
  String builtIn(Datum datum) {
    return datum instanceof Datum.Symbol symbol && lookUp(symbol.name()) == null
        ? symbol.name()
        : "";
  }

  void bind(String name, Meaning meaning) {
    meanings.push(name, meaning);
    bound.push(name);
  }

  void bind(Binder binder) {
    bind(binder.name, binder);
  }

  /** A mark to pass to {@link #close}. */
  int open() {
    return bound.size();
  }

  void close(int mark) {
    while (bound.size() > mark) {
      meanings.pop(bound.pop());
    }
  }
}
