package org.tailcast.vm.internal.type.set;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The records whose fields lie each in a type of its own. A record type is a union of boxes.
 *
 * @param labels in alphabetical order
 */
public record Box(List<String> labels, List<Field> fields, Rest rest) {
  static final Box ANY = new Box(List.of(), List.of(), Rest.OPEN);

  /** What one label may hold, and whether it may be left out. */
  public record Field(SetType type, boolean mayBeAbsent) {}

  /** What a box says of the labels that it does not list. */
  public enum Rest {
    /** A record has none of them. */
    CLOSED,
    OPEN,
    /** A record has at least one: an open type less a closed one. */
    MORE
  }

  /** Null if the label is not listed. */
  public @Nullable Field find(String label) {
    int index = Collections.binarySearch(labels, label);
    return index < 0 ? null : fields.get(index);
  }
}
