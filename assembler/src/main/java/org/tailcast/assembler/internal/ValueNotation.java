package org.tailcast.assembler.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeEntry;

/**
 * The types of Grady and of the label-dependent calculus: {@code [Nat] -> (?, Unit)}, {@code {'F,
 * 'T} -> [*, Int]}. It reads the spellings of both, and writes those of one.
 */
final class ValueNotation implements TypeNotation {
  private static final Set<String> CONSTANTS =
      Set.of(
          "box", "Bot", "Unit", "Nat", "Int", "Double", "String", "Simple", "computed", "family");
  private static final String DYNAMIC = "?";
  private static final String ARROW = "->";
  private static final String PAIR = "pair";
  private static final String LIST = "list";
  private static final String FORALL = "forall";
  private static final String LABEL = "'";
  private static final String VARIABLE = "#";

  private final String dynamic;
  private final String openPair;
  private final String closePair;

  ValueNotation(String dynamic, String openPair, String closePair) {
    this.dynamic = dynamic;
    this.openPair = openPair;
    this.closePair = closePair;
  }

  @Override
  public TypeTerm read(Line line) {
    return new Parser(line).type();
  }

  private static final class Parser {
    private final Line line;

    /** For each variable in scope, how many binders lie outside its own. */
    private final Map<String, Integer> levels = new HashMap<>();

    private int binders;

    Parser(Line line) {
      this.line = line;
    }

    TypeTerm type() {
      return line.nested(this::arrow);
    }

    private TypeTerm arrow() {
      int start = line.start();
      if (line.acceptWord(FORALL)) {
        return forall(start);
      }
      TypeTerm domain = atom();
      return line.accept(ARROW) ? node(ARROW, start, domain, type()) : domain;
    }

    private TypeTerm forall(int start) {
      line.expect("(");
      String variable = line.identifier("a type variable");
      line.expect("<:");
      TypeTerm bound = type();
      line.expect(")");
      line.expect(".");
      Integer hidden = levels.put(variable, binders++);
      TypeTerm body = type();
      binders--;
      levels.compute(variable, (name, level) -> hidden);
      return node(FORALL, start, bound, body);
    }

    private TypeTerm atom() {
      int start = line.start();
      if (line.accept(DYNAMIC) || line.accept("*")) {
        return node(DYNAMIC, start);
      }
      if (line.accept("{")) {
        return labels(start);
      }
      if (line.peek() == '(' || line.peek() == '[') {
        return bracketed(start);
      }
      String word = line.identifier("a type");
      Integer level = levels.get(word);
      if (level != null) {
        return node(VARIABLE + (binders - 1 - level), start);
      }
      return CONSTANTS.contains(word)
          ? node(word, start)
          : new TypeTerm.Reference(word, line.since(start));
    }

    private TypeTerm bracketed(int start) {
      boolean isSquare = !line.accept("(") && line.accept("[");
      TypeTerm first = type();
      TypeTerm second = line.accept(",") ? type() : null;
      line.expect(isSquare ? "]" : ")");
      if (second != null) {
        return node(PAIR, start, first, second);
      }
      return isSquare ? node(LIST, start, first) : first;
    }

    private TypeTerm labels(int start) {
      Set<String> labels = new TreeSet<>();
      do {
        line.expect(LABEL);
        labels.add(LABEL + line.identifier("a label"));
      } while (line.accept(","));
      line.expect("}");
      return node(String.join("", labels), start);
    }

    private TypeTerm node(String constructor, int start, TypeTerm... parts) {
      return new TypeTerm.Node(constructor, List.of(parts), line.since(start));
    }
  }

  @Override
  public @Nullable String write(TypeEntry entry, List<String> parts) {
    String constructor = entry.constructor();
    if (constructor.startsWith(LABEL)) {
      return "{" + LABEL + constructor.substring(1).replace(LABEL, ", " + LABEL) + "}";
    }
    return switch (constructor) {
      case DYNAMIC -> dynamic;
      case ARROW -> "(" + String.join(" -> ", parts) + ")";
      case PAIR -> openPair + String.join(", ", parts) + closePair;
      case LIST -> "[" + String.join("", parts) + "]";
      default -> CONSTANTS.contains(constructor) ? constructor : null;
    };
  }
}
