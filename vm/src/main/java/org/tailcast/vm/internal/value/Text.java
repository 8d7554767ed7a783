package org.tailcast.vm.internal.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.HeapAlarm;
import org.tailcast.vm.internal.diagnostics.LimitReached;

/**
 * A string, which is indexed by code point. A long one is a balanced tree of short ones (a rope),
 * so that joining, cutting and indexing take logarithmic time, in whatever order they come.
 */
public final class Text {
  /** The most code points in a leaf of a tree. */
  private static final int LEAF = 256;

  /** A tree is copied to one string once it has had one read for so many code points. */
  private static final int CODE_POINTS_EACH_READ = 16;

  /** No Java string is longer. */
  private static final int LONGEST = Integer.MAX_VALUE - 8;

  private static final int UNKNOWN = -1;

  /** Always there in a leaf, and in a tree once it has been needed. */
  private @Nullable String flat;

  /** Null in a leaf, and in a long flat string until it has to be a tree. */
  private @Nullable Halves halves;

  private int length = UNKNOWN;

  private static final class Halves {
    final Text left;
    final Text right;
    final int height;
    int reads;

    Halves(Text left, Text right) {
      this.left = left;
      this.right = right;
      height = 1 + Math.max(left.height(), right.height());
    }
  }

  public Text(String string) {
    flat = string;
  }

  private Text(Text left, Text right) {
    HeapAlarm.current.check();
    halves = new Halves(left, right);
    length = left.length() + right.length();
  }

  public int length() {
    if (length == UNKNOWN) {
      length = toString().codePointCount(0, toString().length());
    }
    return length;
  }

  /** Null for a leaf. */
  private @Nullable Halves halves() {
    if (halves == null && length() > LEAF) {
      halves = treeOf(toString(), 0, toString().length()).halves;
    }
    return halves;
  }

  private static Text treeOf(String string, int start, int end) {
    if (end - start <= LEAF) {
      return new Text(string.substring(start, end));
    }
    int middle = (start + end) >>> 1;
    middle += Character.isSupplementaryCodePoint(string.codePointAt(middle - 1)) ? 1 : 0;
    return new Text(treeOf(string, start, middle), treeOf(string, middle, end));
  }

  private int height() {
    Halves parts = halves();
    return parts == null ? 0 : parts.height;
  }

  /** Whether each code point is one {@code char} of a string that is at hand. */
  private boolean isIndexable() {
    return flat != null && flat.length() == length();
  }

  int codePointAt(int index) {
    if (flat == null && Objects.requireNonNull(halves).reads++ == length / CODE_POINTS_EACH_READ) {
      flat = toString();
    }
    Text part = this;
    int rest = index;
    while (!part.isIndexable()) {
      Halves parts = part.halves();
      if (parts == null) {
        return part.toString().codePointAt(part.offset(rest));
      }
      boolean isLeft = rest < parts.left.length();
      rest -= isLeft ? 0 : parts.left.length();
      part = isLeft ? parts.left : parts.right;
    }
    return part.toString().charAt(rest);
  }

  private int offset(int index) {
    return isIndexable() ? index : toString().offsetByCodePoints(0, index);
  }

  Text substring(int start, int end) {
    if (end - start == length()) {
      return this;
    }
    Halves parts = (end - start <= LEAF && isIndexable()) ? null : halves();
    if (parts == null) {
      return new Text(toString().substring(offset(start), offset(end)));
    }
    int middle = parts.left.length();
    if (end <= middle) {
      return parts.left.substring(start, end);
    }
    if (start >= middle) {
      return parts.right.substring(start - middle, end - middle);
    }
    return parts.left.substring(start, middle).followedBy(parts.right.substring(0, end - middle));
  }

  Text followedBy(Text other) {
    long total = (long) length() + other.length();
    if (total <= LEAF) {
      return new Text(toString().concat(other.toString()));
    }
    if (length() == 0 || other.length() == 0) {
      return length() == 0 ? other : this;
    }
    if (total > LONGEST) {
      throw LimitReached.outOfMemory("a string has more than " + LONGEST + " characters");
    }
    // A leaf goes all the way down, to share a leaf with its neighbour if there is room.
    int lead = height() - other.height();
    if (lead > (other.height() == 0 ? 0 : 1)) {
      Halves parts = branches();
      return balanced(parts.left, parts.right.followedBy(other));
    }
    if (-lead > (height() == 0 ? 0 : 1)) {
      Halves parts = other.branches();
      return balanced(followedBy(parts.left), parts.right);
    }
    return new Text(this, other);
  }

  private Halves branches() {
    return Objects.requireNonNull(halves);
  }

  /** Joins two trees with the rotations of an AVL tree, if their heights are too far apart. */
  private static Text balanced(Text left, Text right) {
    if (left.height() > right.height() + 1) {
      Halves high = left.branches();
      if (high.left.height() >= high.right.height()) {
        return new Text(high.left, new Text(high.right, right));
      }
      Halves inner = high.right.branches();
      return new Text(new Text(high.left, inner.left), new Text(inner.right, right));
    }
    if (right.height() > left.height() + 1) {
      Halves high = right.branches();
      if (high.right.height() >= high.left.height()) {
        return new Text(new Text(left, high.left), high.right);
      }
      Halves inner = high.left.branches();
      return new Text(new Text(left, inner.left), new Text(inner.right, high.right));
    }
    return new Text(left, right);
  }

  private void appendTo(StringBuilder whole) {
    if (flat != null) {
      whole.append(flat);
    } else {
      branches().left.appendTo(whole);
      branches().right.appendTo(whole);
    }
  }

  /** The start of the string, in time that does not depend on how much follows. */
  String prefix(long most) {
    if (length() <= most) {
      return toString();
    }
    return flat != null
        ? flat.substring(0, offset((int) most))
        : substring(0, (int) most).toString();
  }

  /** By code points. It reads little more than the two have in common. */
  int compareWith(Text other) {
    for (long window = LEAF; ; window *= 2) {
      int order = compare(prefix(window), other.prefix(window));
      if (order != 0 || window >= Math.max(length(), other.length())) {
        return order;
      }
    }
  }

  private static int compare(String left, String right) {
    for (int i = 0; i < Math.min(left.length(), right.length()); i++) {
      if (left.charAt(i) != right.charAt(i)) {
        return Integer.compare(left.codePointAt(i), right.codePointAt(i));
      }
    }
    return Integer.compare(left.length(), right.length());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Text text)) {
      return false;
    }
    return (flat != null && text.flat != null)
        ? flat.equals(text.flat)
        : this == text || (length() == text.length() && compareWith(text) == 0);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Takes linear time, the first time. */
  @Override
  public String toString() {
    if (flat == null) {
      StringBuilder whole = new StringBuilder(length);
      appendTo(whole);
      flat = whole.toString();
    }
    return flat;
  }
}
