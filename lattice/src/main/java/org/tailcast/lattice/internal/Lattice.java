package org.tailcast.lattice.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.tailcast.compiler.internal.frontend.lattice.AnnotatedSource;
import org.tailcast.compiler.internal.frontend.lattice.Dependent;
import org.tailcast.compiler.internal.frontend.lattice.Edit;
import org.tailcast.compiler.internal.frontend.lattice.WrittenType;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * All the ways to make a program's annotations less precise. The written types are numbered, each
 * before its parts, and a point of the lattice is the set of those that are kept.
 */
final class Lattice {
  private static final String SEPARATORS = " \t\n()[]{},";

  private final AnnotatedSource source;
  private final List<Span> spans = new ArrayList<>();

  /** For each type, the number that follows those of all its parts. */
  private final List<Integer> ends = new ArrayList<>();

  Lattice(AnnotatedSource source) {
    this.source = source;
    source.annotations().forEach(this::number);
  }

  private void number(WrittenType type) {
    int index = spans.size();
    spans.add(type.span());
    ends.add(index);
    type.parts().forEach(this::number);
    ends.set(index, spans.size());
  }

  /** How many types the fully typed program keeps. */
  int height() {
    return spans.size();
  }

  BitSet top() {
    BitSet all = new BitSet();
    all.set(0, height());
    return all;
  }

  /** Whether it has no more points than a limit. */
  boolean fitsIn(int limit) {
    return points(source.annotations()) <= limit;
  }

  /** A double, since the count soon passes any integer. */
  private static double points(List<WrittenType> types) {
    double product = 1;
    for (WrittenType type : types) {
      product *= 1 + points(type.parts());
    }
    return product;
  }

  List<BitSet> allPoints() {
    record Choice(BitSet kept, int next) {}
    List<BitSet> points = new ArrayList<>();
    Deque<Choice> open = new ArrayDeque<>(List.of(new Choice(new BitSet(), 0)));
    while (!open.isEmpty()) {
      Choice choice = open.pop();
      if (choice.next() == height()) {
        points.add(choice.kept());
      } else {
        BitSet more = (BitSet) choice.kept().clone();
        more.set(choice.next());
        open.push(new Choice(choice.kept(), ends.get(choice.next())));
        open.push(new Choice(more, choice.next() + 1));
      }
    }
    return points;
  }

  /** Grows from the untyped program, so that a part is only kept inside a type that is. */
  BitSet randomPoint(int types, Random random) {
    BitSet kept = new BitSet();
    List<Integer> frontier = outermost(0, height());
    for (int count = 0; count < types; count++) {
      int place = random.nextInt(frontier.size());
      int chosen = frontier.get(place);
      frontier.set(place, frontier.get(frontier.size() - 1));
      frontier.remove(frontier.size() - 1);
      kept.set(chosen);
      frontier.addAll(outermost(chosen + 1, ends.get(chosen)));
    }
    return kept;
  }

  private List<Integer> outermost(int from, int to) {
    List<Integer> indices = new ArrayList<>();
    for (int index = from; index < to; index = ends.get(index)) {
      indices.add(index);
    }
    return indices;
  }

  List<Integer> keptOfEachAnnotation(BitSet kept) {
    return outermost(0, height()).stream()
        .map(index -> kept.get(index, ends.get(index)).cardinality())
        .toList();
  }

  String text(BitSet kept) {
    List<Edit> edits = new ArrayList<>(source.relocations());
    int lost = kept.nextClearBit(0);
    if (lost < height()) {
      edits.addAll(source.compensations());
    }
    BitSet erased = new BitSet();
    for (; lost < height(); lost = kept.nextClearBit(ends.get(lost))) {
      edits.add(erasure(spans.get(lost)));
      erased.set(spans.get(lost).start(), spans.get(lost).end());
    }
    for (Dependent dependent : source.dependents()) {
      if (!erased.get(dependent.span().start())
          && dependent.binders().stream().allMatch(binder -> erased.get(binder.start()))) {
        edits.add(erasure(dependent.span()));
      }
    }
    return Edit.apply(edits, source.file().text());
  }

  /** Line ends stay, so that a line of a variant is the same line of the program. */
  private Edit erasure(Span span) {
    String old = source.file().text().substring(span.start(), span.end());
    String lineEnds = old.replaceAll("[^\n]", "");
    return new Edit(
        span.start(),
        span.end(),
        gapAt(span.start() - 1) + source.unknown() + lineEnds + gapAt(span.end()));
  }

  /** A bracket needs no space beside it, but the name that replaces it may. */
  private String gapAt(int offset) {
    String text = source.file().text();
    return (offset >= text.length() || SEPARATORS.indexOf(text.charAt(offset)) >= 0) ? "" : " ";
  }
}
