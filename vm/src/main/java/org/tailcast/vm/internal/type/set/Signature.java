package org.tailcast.vm.internal.type.set;

import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a record type says apart from the types of its fields: {@code {x,y?,..}}. That text is the
 * constructor of the type in a module's pool.
 */
public final class Signature {
  /**
   * A label that no program can write. To a cast, its type is that of every field that is not
   * listed.
   */
  public static final String OTHERS = "*";

  static final Signature NONE = new Signature(new TreeMap<>(), false);
  private static final String OPEN = "..";

  private final List<String> labels;
  private final List<Boolean> optional;
  private final boolean isOpen;
  private final String text;

  /** Takes each label, with whether it is optional. */
  public Signature(SortedMap<String, Boolean> fields, boolean isOpen) {
    labels = List.copyOf(fields.keySet());
    optional = List.copyOf(fields.values());
    this.isOpen = isOpen;
    StringJoiner written = new StringJoiner(",", "{", "}");
    for (int i = 0; i < labels.size(); i++) {
      written.add(labels.get(i) + (optional.get(i) ? "?" : ""));
    }
    text = (isOpen ? written.add(OPEN) : written).toString();
  }

  /** Null unless the text is one that {@link #toString} gives. */
  public static @Nullable Signature read(String text) {
    if (!text.startsWith("{") || !text.endsWith("}")) {
      return null;
    }
    SortedMap<String, Boolean> fields = new TreeMap<>();
    for (String field : text.substring(1, text.length() - 1).split(",", -1)) {
      if (!field.isEmpty() && !field.equals(OPEN)) {
        fields.put(field.replace("?", ""), field.endsWith("?"));
      }
    }
    Signature signature = new Signature(fields, text.endsWith(OPEN + "}"));
    return signature.text.equals(text) ? signature : null;
  }

  /** In alphabetical order. */
  public List<String> labels() {
    return labels;
  }

  public boolean isOptional(int index) {
    return optional.get(index);
  }

  public boolean isOpen() {
    return isOpen;
  }

  @Override
  public String toString() {
    return text;
  }
}
