package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Representation;

/** S-expressions: {@code (Int Dyn -> (Vect Bool))}, {@code (Rec X (Tuple Int (-> X)))}. */
final class GriftNotation implements TypeNotation {
  private static final String ARROW = Constructor.FUNCTION.spelling();
  private static final Map<String, String> SYNONYMS = Map.of("GRef", "Ref", "GVect", "Vect");

  @Override
  public TypeTerm read(Line line) {
    int start = line.start();
    if (line.accept("(")) {
      return line.nested(() -> compound(line, start));
    }
    if (line.peekWord().equals(ARROW)) {
      throw line.expected("a type; that of a function is in brackets");
    }
    String word = line.word("a type");
    return Constructor.spelled(word) != null
        ? new TypeTerm.Node(word, List.of(), line.since(start))
        : new TypeTerm.Reference(word, line.since(start));
  }

  private TypeTerm compound(Line line, int start) {
    if (line.accept(")")) {
      return new TypeTerm.Node(Constructor.UNIT.spelling(), List.of(), line.since(start));
    }
    if (line.acceptWord("Rec")) {
      String variable = line.word("a type variable");
      TypeTerm body = read(line);
      line.expect(")");
      return new TypeTerm.Cycle(variable, body, line.since(start));
    }
    Constructor head = Constructor.spelled(SYNONYMS.getOrDefault(line.peekWord(), line.peekWord()));
    List<TypeTerm> parts = new ArrayList<>();
    if (head == null || head == Constructor.FUNCTION || head.accepts(0)) {
      while (!line.acceptWord(ARROW)) {
        if (line.peek() == ')') {
          throw line.expected("'->'");
        }
        parts.add(read(line));
      }
      parts.add(read(line));
      line.expect(")");
      return new TypeTerm.Node(ARROW, parts, line.since(start));
    }
    line.word("a constructor");
    while (!line.accept(")")) {
      parts.add(read(line));
    }
    return new TypeTerm.Node(head.spelling(), parts, line.since(start));
  }

  @Override
  public String write(TypeEntry entry, List<String> parts) {
    if (parts.isEmpty()) {
      return entry.constructor();
    }
    List<String> words = new ArrayList<>(parts);
    words.add(entry.constructor().equals(ARROW) ? words.size() - 1 : 0, entry.constructor());
    return "(" + String.join(" ", words) + ")";
  }

  @Override
  public Representation representation(TypeEntry entry) {
    Constructor constructor = Constructor.spelled(entry.constructor());
    return constructor == null
        ? Representation.REFERENCE
        : Type.draft(constructor, List.of()).representation();
  }
}
