package org.tailcast.vm.internal.value;

import org.jspecify.annotations.Nullable;

/** A string, which is indexed by code point. */
public final class Text {
  private static final int UNKNOWN = -1;

  private final String string;
  private int length = UNKNOWN;

  public Text(String string) {
    this.string = string;
  }

  int length() {
    if (length == UNKNOWN) {
      length = string.codePointCount(0, string.length());
    }
    return length;
  }

  /** Where a code point starts in {@link #toString}. */
  int offset(int index) {
    return length() == string.length() ? index : string.offsetByCodePoints(0, index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text text && string.equals(text.string);
  }

  @Override
  public int hashCode() {
    return string.hashCode();
  }

  @Override
  public String toString() {
    return string;
  }
}
