package org.tailcast.conformance.outcome;

/** Which cast to blame, and whether its value or its context is at fault. */
public record Label(String position, boolean positive) {
  public Label flipped() {
    return new Label(position, !positive);
  }
}
