package org.tailcast.compiler.internal.grift;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.failure.Span;
import org.tailcast.vm.internal.types.Type;

/** The one namespace of variables, type variables and, where nothing hides them, built-ins. */
final class Scope {
  /** What the program has made a name mean. */
  sealed interface Meaning permits Binder, TypeVariable, DefinedLater {}

  /** The variable of a {@code Rec} that is still being parsed. */
  record TypeVariable(Type draft) implements Meaning {}

  /** A top-level definition hides a built-in in the whole file. */
  record DefinedLater(Span definition) implements Meaning {}

  private record Hidden(String name, @Nullable Meaning meaning) {}

  private final Map<String, Meaning> meanings = new HashMap<>();
  private final Deque<Hidden> hidden = new ArrayDeque<>();

  @Nullable Meaning lookUp(String name) {
    return meanings.get(name);
  }

  /** The spelling of a symbol that the program has not bound, or else the empty string. */
  String builtIn(Datum datum) {
    return datum instanceof Datum.Symbol symbol && lookUp(symbol.name()) == null
        ? symbol.name()
        : "";
  }

  void bind(String name, Meaning meaning) {
    hidden.push(new Hidden(name, meanings.put(name, meaning)));
  }

  void bind(Binder binder) {
    bind(binder.name, binder);
  }

  /** A mark to pass to {@link #close}. */
  int open() {
    return hidden.size();
  }

  void close(int mark) {
    while (hidden.size() > mark) {
      Hidden entry = hidden.pop();
      if (entry.meaning() == null) {
        meanings.remove(entry.name());
      } else {
        meanings.put(entry.name(), entry.meaning());
      }
    }
  }
}
