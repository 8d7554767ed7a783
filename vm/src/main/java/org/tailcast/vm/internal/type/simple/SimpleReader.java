package org.tailcast.vm.internal.type.simple;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.type.syntax.Cursor;
import org.tailcast.vm.internal.type.syntax.TypeTerm;

/** Reads S-expressions: {@code (Int Dyn -> (Vect Bool))}, {@code (Rec X (Tuple Int (-> X)))}. */
public final class SimpleReader {
  private static final String ARROW = Constructor.FUNCTION.spelling();

  private SimpleReader() {}

  public static TypeTerm read(Cursor text) {
    int start = text.start();
    if (text.accept("(")) {
      return text.nested(() -> compound(text, start));
    }
    if (text.peekWord().equals(ARROW)) {
      throw text.expected("a type; that of a function is in brackets");
    }
    String word = text.word("a type");
    return Constructor.spelled(word) != null
        ? new TypeTerm.Node(word, List.of(), text.since(start))
        : new TypeTerm.Reference(word, text.since(start));
  }

  private static TypeTerm compound(Cursor text, int start) {
    if (text.accept(")")) {
      return new TypeTerm.Node(Constructor.UNIT.spelling(), List.of(), text.since(start));
    }
    if (text.acceptWord("Rec")) {
      String variable = text.word("a type variable");
      TypeTerm body = read(text);
      text.expect(")");
      return new TypeTerm.Cycle(variable, body, text.since(start));
    }
    Constructor head = Constructor.named(text.peekWord());
    List<TypeTerm> parts = new ArrayList<>();
    if (head == null || head == Constructor.FUNCTION || head.accepts(0)) {
      while (!text.acceptWord(ARROW)) {
        if (text.peek() == ')') {
          throw text.expected("'->'");
        }
        parts.add(read(text));
      }
      parts.add(read(text));
      text.expect(")");
      return new TypeTerm.Node(ARROW, parts, text.since(start));
    }
    text.word("a constructor");
    while (!text.accept(")")) {
      parts.add(read(text));
    }
    return new TypeTerm.Node(head.spelling(), parts, text.since(start));
  }
}
