package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;

/** Builds the cast pool. Each cast that is written out is an entry, since it has a position. */
final class CastPool {
  private static final String UNWRITTEN_LABEL = "the value of this instruction";

  private final TypePool types;
  private final Sources sources;
  private final Names names = new Names("cast");
  private final List<CastEntry> entries = new ArrayList<>();

  /** For each entry, the type at the end of its chain. */
  private final List<Integer> finalTargets = new ArrayList<>();

  CastPool(TypePool types, Sources sources) {
    this.types = types;
    this.sources = sources;
  }

  /** Reads the rest of {@code .cast NAME = CAST}. */
  void declare(Line line) {
    if (!Character.isLetter(line.peek())) {
      throw line.expected("a name that starts with a letter");
    }
    Name name = names.read(line);
    line.expect("=");
    names.declare(name, read(line));
  }

  /** Reads a name, or casts with {@code then} between them, and returns the index of the first. */
  int read(Line line) {
    List<CastEntry> chain = new ArrayList<>();
    int next = CastEntry.LAST;
    do {
      if (isName(line)) {
        next = names.lookUp(line);
        break;
      }
      chain.add(step(line));
    } while (line.acceptWord("then"));
    for (int i = chain.size() - 1; i >= 0; i--) {
      CastEntry step = chain.get(i);
      entries.add(new CastEntry(step.source(), step.target(), step.label(), next));
      finalTargets.add(next == CastEntry.LAST ? step.target() : finalTargets.get(next));
      next = entries.size() - 1;
    }
    return next;
  }

  /** A name is the whole of its operand, which a type is not. */
  private static boolean isName(Line line) {
    Line ahead = line.copy();
    if (!Character.isLetter(ahead.peek())) {
      return false;
    }
    ahead.name("a cast");
    return ahead.atEnd() || ahead.peek() == ',' || ahead.peek() == '@';
  }

  private CastEntry step(Line line) {
    int start = line.start();
    int source = types.read(line);
    line.expect("=>");
    int target = types.read(line);
    boolean isWritten = line.acceptWord("blame");
    String text =
        (isWritten || line.acceptWord("on"))
            ? line.string("a label in double quotes")
            : UNWRITTEN_LABEL;
    String writtenTarget =
        line.acceptWord("expecting") ? line.string("a type in double quotes") : null;
    Span span = line.acceptWord("at") ? sources.position(line) : sources.own(line.since(start));
    BlameLabel label = new BlameLabel(text, isWritten, span).withWrittenTarget(writtenTarget);
    return new CastEntry(source, target, label, CastEntry.LAST);
  }

  /** How the value that comes out of a cast is held. */
  Representation result(int cast) {
    return types.representation(finalTargets.get(cast));
  }

  List<CastEntry> entries() {
    return entries;
  }
}
