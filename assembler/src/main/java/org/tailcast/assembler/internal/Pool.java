package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A pool of a module. A declaration adds an entry; an operand that is written out shares one. */
final class Pool<T> {
  private final List<T> entries = new ArrayList<>();
  private final Map<T, Integer> firstIndices = new HashMap<>();
  private final Names names;

  Pool(String kind) {
    names = new Names(kind);
  }

  /** Reads {@code NAME = VALUE}. */
  void declare(Line line, Function<Line, T> reader) {
    if (!Character.isLetter(line.peek())) {
      throw line.expected("a name that starts with a letter");
    }
    Name name = names.read(line);
    line.expect("=");
    names.declare(name, add(reader.apply(line)));
  }

  /** Reads a name or a value, and returns its index. */
  int operand(Line line, Function<Line, T> reader) {
    if (names.isNext(line)) {
      return names.lookUp(line);
    }
    T entry = reader.apply(line);
    Integer earlier = firstIndices.get(entry);
    return earlier != null ? earlier : add(entry);
  }

  private int add(T entry) {
    firstIndices.putIfAbsent(entry, entries.size());
    entries.add(entry);
    return entries.size() - 1;
  }

  List<T> entries() {
    return entries;
  }
}
