package org.tailcast.vm.internal.type.reified;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.tailcast.vm.internal.type.syntax.Cursor;
import org.tailcast.vm.internal.type.syntax.TypeTerm;

/** Reads a type in either dialect: {@code [Nat] -> (?, Unit)}, {@code {'F, 'T} -> [*, Int]}. */
public final class TypeReader {
  private final Cursor text;

  /** For each variable in scope, how many binders lie outside its own. */
  private final Map<String, Integer> levels = new HashMap<>();

  private int binders;

  private TypeReader(Cursor text) {
    this.text = text;
  }

  public static TypeTerm read(Cursor text) {
    return new TypeReader(text).type();
  }

  private TypeTerm type() {
    return text.nested(this::arrow);
  }

  private TypeTerm arrow() {
    int start = text.start();
    if (text.acceptWord(Head.FORALL.spelling)) {
      return forall(start);
    }
    TypeTerm domain = atom();
    return text.accept(Head.FUNCTION.spelling)
        ? node(Head.FUNCTION.spelling, start, domain, type())
        : domain;
  }

  private TypeTerm forall(int start) {
    text.expect("(");
    String variable = text.identifier("a type variable");
    text.expect("<:");
    TypeTerm bound = type();
    text.expect(")");
    text.expect(".");
    Integer hidden = levels.put(variable, binders++);
    TypeTerm body = type();
    binders--;
    levels.compute(variable, (name, level) -> hidden);
    return node(Head.FORALL.spelling, start, bound, body);
  }

  private TypeTerm atom() {
    int start = text.start();
    if (text.accept(Dialect.GRADY.dynamic) || text.accept(Dialect.LDLC.dynamic)) {
      return node(Head.DYNAMIC.spelling, start);
    }
    if (text.accept("{")) {
      return labels(start);
    }
    if (text.peek() == '(' || text.peek() == '[') {
      return bracketed(start);
    }
    String word = text.identifier("a type");
    Integer level = levels.get(word);
    if (level != null) {
      return node(Head.VARIABLE.spelling + (binders - 1 - level), start);
    }
    Head head = Head.spelled(word);
    return head != null && head.partCount == 0
        ? node(word, start)
        : new TypeTerm.Reference(word, text.since(start));
  }

  private TypeTerm bracketed(int start) {
    boolean isSquare = !text.accept("(") && text.accept("[");
    TypeTerm first = type();
    TypeTerm second = text.accept(",") ? type() : null;
    text.expect(isSquare ? "]" : ")");
    if (second != null) {
      return node(Head.PAIR.spelling, start, first, second);
    }
    return isSquare ? node(Head.LIST.spelling, start, first) : first;
  }

  private TypeTerm labels(int start) {
    Set<String> labels = new TreeSet<>();
    do {
      text.expect(Head.LABELS.spelling);
      labels.add(Head.LABELS.spelling + text.identifier("a label"));
    } while (text.accept(","));
    text.expect("}");
    return node(String.join("", labels), start);
  }

  private TypeTerm node(String constructor, int start, TypeTerm... parts) {
    return new TypeTerm.Node(constructor, List.of(parts), text.since(start));
  }
}
