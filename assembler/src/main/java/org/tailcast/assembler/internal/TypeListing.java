package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.syntax.TypeTerm;

/**
 * Writes the types of a module: in source notation where that names the same entry, else by name.
 */
final class TypeListing {
  /** Shared parts can make the text of a type exponentially longer than the pool. */
  private static final int MAXIMUM_LENGTH = 60;

  private static final int MAXIMUM_DEPTH = 8;
  private static final Pattern ALIAS = Pattern.compile("=([A-Z][A-Za-z0-9]{0,30})");

  private final List<TypeEntry> entries;
  private final TypeNotation notation;
  private final Map<TypeEntry, Integer> firstIndices = new HashMap<>();
  private final Map<Integer, String> texts = new HashMap<>();

  TypeListing(List<TypeEntry> entries, TypeNotation notation) {
    this.entries = entries;
    this.notation = notation;
    for (int index = 0; index < entries.size(); index++) {
      firstIndices.putIfAbsent(entries.get(index), index);
    }
  }

  String declaration(int index) {
    TypeEntry entry = entries.get(index);
    StringBuilder text =
        new StringBuilder(".entry " + name(index) + " = " + Spelling.quoted(entry.constructor()));
    entry.parts().forEach(part -> text.append(' ').append(name(part)));
    String written = write(index);
    return (entry.parts().isEmpty() || written.equals(name(index)))
        ? text.toString()
        : Listing.padded(text.toString()) + "; " + written;
  }

  private String name(int index) {
    Matcher alias = ALIAS.matcher(entries.get(index).constructor());
    return alias.lookingAt() ? alias.group(1) + "_" + index : "T" + index;
  }

  String write(int index) {
    return write(index, MAXIMUM_DEPTH);
  }

  private String write(int index, int depth) {
    String known = texts.get(index);
    if (known != null || depth == 0) {
      return known != null ? known : name(index);
    }
    // Where a cycle closes, the type stands by its name.
    texts.put(index, name(index));
    TypeEntry entry = entries.get(index);
    List<String> parts = new ArrayList<>();
    for (int part : entry.parts()) {
      parts.add(write(part, depth - 1));
    }
    String text = notation.write(entry, parts);
    if (text == null || text.length() > MAXIMUM_LENGTH || !readsBack(text, index)) {
      return name(index);
    }
    texts.put(index, text);
    return text;
  }

  private boolean readsBack(String text, int index) {
    Line line = new Line(new SourceFile("", text + " =>"), 0);
    try {
      return text.codePoints().allMatch(Spelling::isVisible)
          && denotes(notation.read(line), index)
          && line.accept("=>")
          && line.start() == text.length() + " =>".length();
    } catch (Rejection unreadable) {
      return false;
    }
  }

  private boolean denotes(TypeTerm term, int index) {
    if (term instanceof TypeTerm.Reference reference) {
      return reference.name().equals(name(index));
    }
    TypeEntry entry = entries.get(index);
    if (!(term instanceof TypeTerm.Node node)
        || !node.constructor().equals(entry.constructor())
        || node.parts().size() != entry.parts().size()
        || firstIndices.getOrDefault(entry, -1) != index) {
      return false;
    }
    return IntStream.range(0, node.parts().size())
        .allMatch(i -> denotes(node.parts().get(i), entry.parts().get(i)));
  }
}
