package org.tailcast.assembler.internal;

import java.util.HashMap;
import java.util.Map;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.diagnostics.SpellingHint;

/** The names of one kind of thing, each with its index. */
final class Names {
  private record Declared(int index, Span span) {}

  private final String kind;
  private final Map<String, Declared> declared = new HashMap<>();

  Names(String kind) {
    this.kind = kind;
  }

  Name read(Line line) {
    return line.name("the name of a " + kind);
  }

  void declare(Name name, int index) {
    Declared earlier = declared.putIfAbsent(name.key(), new Declared(index, name.span()));
    if (earlier != null) {
      throw new Rejection(
          "the "
              + kind
              + " "
              + name.key()
              + " is already declared on line "
              + earlier.span().line(),
          name.span());
    }
  }

  /** Whether the next word of a line is one of these names. */
  boolean isNext(Line line) {
    return !declared.isEmpty()
        && !line.peekWord().isEmpty()
        && declared.containsKey(read(line.copy()).key());
  }

  int lookUp(Line line) {
    return indexOf(read(line));
  }

  int indexOf(Name name) {
    Declared found = declared.get(name.key());
    if (found == null) {
      throw new Rejection(
          "unknown " + kind + " " + name.key() + SpellingHint.among(name.key(), declared.keySet()),
          name.span());
    }
    return found.index();
  }
}
