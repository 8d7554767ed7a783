package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.syntax.TypeTerm;
import org.tailcast.vm.internal.value.Representation;

/**
 * Builds the type pool. An {@code .entry} is an entry of its own, and these come first. Any other
 * type shares the first entry that has its constructor and parts.
 */
final class TypePool {
  private static final TypeEntry RESERVED = new TypeEntry("", List.of());

  private record Declaration(TypeTerm body, Span name) {}

  private final TypeNotation notation;
  private final List<TypeEntry> entries = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final Map<TypeEntry, Integer> firstIndices = new HashMap<>();
  private final Map<String, Declaration> declarations = new LinkedHashMap<>();
  private final List<TypeTerm.Node> explicitEntries = new ArrayList<>();
  private final Map<String, Integer> declared = new HashMap<>();
  private final Set<String> unfolding = new HashSet<>();
  private Map<String, Integer> variables = new HashMap<>();
  private int nesting;

  TypePool(TypeNotation notation) {
    this.notation = notation;
  }

  /** Reads the rest of {@code .type NAME = TYPE}. */
  void declareType(Line line) {
    TypeTerm.Reference name = newName(line);
    declare(name, notation.named(name.name(), notation.read(line)));
  }

  /** Reads the rest of {@code .entry NAME = "CONSTRUCTOR" NAME...}. */
  void declareEntry(Line line) {
    TypeTerm.Reference name = newName(line);
    String constructor = line.string("a constructor in double quotes");
    List<TypeTerm> parts = new ArrayList<>();
    while (!line.atEnd()) {
      int start = line.start();
      parts.add(new TypeTerm.Reference(line.word("the name of a type"), line.since(start)));
    }
    TypeTerm.Node entry = new TypeTerm.Node(constructor, parts, name.span());
    declare(name, entry);
    declared.put(name.name(), reserve(name.span()));
    explicitEntries.add(entry);
  }

  private TypeTerm.Reference newName(Line line) {
    int start = line.start();
    String name = line.word("the name of a type");
    Span span = line.since(start);
    if (!readsAsName(name)) {
      throw new Rejection(
          name + " cannot name a type: it is built in, or is no capitalised word", span);
    }
    line.expect("=");
    return new TypeTerm.Reference(name, span);
  }

  private boolean readsAsName(String word) {
    try {
      return Character.isUpperCase(word.charAt(0))
          && notation.read(new Line(new SourceFile("", word), 0))
              instanceof TypeTerm.Reference reference
          && reference.name().equals(word);
    } catch (Rejection noType) {
      return false;
    }
  }

  private void declare(TypeTerm.Reference name, TypeTerm body) {
    Declaration earlier = declarations.putIfAbsent(name.name(), new Declaration(body, name.span()));
    if (earlier != null) {
      throw new Rejection(
          "the type " + name.name() + " is already declared on line " + earlier.name().line(),
          name.span());
    }
  }

  /** Makes the entries of the declarations, once all are in, as they may name each other. */
  void link() {
    for (int index = 0; index < explicitEntries.size(); index++) {
      fill(index, explicitEntries.get(index));
    }
    declarations.forEach((name, declaration) -> lookUp(name, declaration.name()));
  }

  /** Reads a type, and returns the index of its entry. */
  int read(Line line) {
    return resolve(notation.read(line), List.of());
  }

  Representation representation(int type) {
    return notation.representation(entries.get(type));
  }

  List<TypeEntry> entries() {
    return entries;
  }

  /** Where each entry was first written. */
  List<Span> spans() {
    return spans;
  }

  /** Each of {@code binders} learns the index of the entry before its parts are resolved. */
  private int resolve(TypeTerm term, List<IntConsumer> binders) {
    InputLimit.NESTING.require(++nesting, term.span());
    int index;
    if (term instanceof TypeTerm.Reference reference) {
      index = lookUp(reference.name(), reference.span());
    } else if (term instanceof TypeTerm.Cycle cycle) {
      index = tie(cycle, binders);
    } else {
      index = node((TypeTerm.Node) term, binders);
    }
    nesting--;
    return index;
  }

  private int node(TypeTerm.Node node, List<IntConsumer> binders) {
    if (!binders.isEmpty() && !node.parts().isEmpty()) {
      int index = reserve(node.span());
      binders.forEach(binder -> binder.accept(index));
      fill(index, node);
      return index;
    }
    TypeEntry entry = entryOf(node);
    Integer earlier = firstIndices.get(entry);
    if (earlier != null) {
      return earlier;
    }
    int index = reserve(node.span());
    set(index, entry);
    return index;
  }

  private int tie(TypeTerm.Cycle cycle, List<IntConsumer> outer) {
    Map<String, Integer> scope = variables;
    Integer hidden = scope.put(cycle.variable(), -1);
    List<IntConsumer> binders = outer.isEmpty() ? new ArrayList<>() : outer;
    binders.add(index -> scope.put(cycle.variable(), index));
    int index = resolve(cycle.body(), binders);
    scope.compute(cycle.variable(), (name, inner) -> hidden);
    return index;
  }

  private int lookUp(String name, Span use) {
    Integer known = variables.containsKey(name) ? variables.get(name) : declared.get(name);
    if (known != null && known >= 0) {
      return known;
    }
    Declaration declaration = declarations.get(name);
    if (known == null && declaration == null) {
      if (notation.canBeHidden(name)) {
        return node(new TypeTerm.Node(name, List.of(), use), List.of());
      }
      throw new Rejection("unknown type " + name, use);
    }
    if (declaration == null || known != null || !unfolding.add(name)) {
      throw new Rejection(name + " stands for itself, outside any type constructor", use);
    }
    Map<String, Integer> outer = variables;
    variables = new HashMap<>();
    List<IntConsumer> binders = new ArrayList<>();
    binders.add(index -> declared.put(name, index));
    int index = resolve(declaration.body(), binders);
    variables = outer;
    declared.put(name, index);
    return index;
  }

  private int reserve(Span span) {
    InputLimit.TYPES.require(entries.size() + 1, span);
    entries.add(RESERVED);
    spans.add(span);
    return entries.size() - 1;
  }

  private void fill(int index, TypeTerm.Node node) {
    set(index, entryOf(node));
  }

  private void set(int index, TypeEntry entry) {
    entries.set(index, entry);
    firstIndices.putIfAbsent(entry, index);
  }

  private TypeEntry entryOf(TypeTerm.Node node) {
    InputLimit.WIDTH.require(node.parts().size(), node.span());
    List<Integer> parts = new ArrayList<>();
    for (TypeTerm part : node.parts()) {
      parts.add(resolve(part, List.of()));
    }
    return new TypeEntry(node.constructor(), parts);
  }
}
