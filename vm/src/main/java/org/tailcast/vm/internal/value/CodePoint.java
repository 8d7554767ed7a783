package org.tailcast.vm.internal.value;

/** A character. */
public record CodePoint(int code) {
  @Override
  public String toString() {
    return Character.toString(code);
  }
}
