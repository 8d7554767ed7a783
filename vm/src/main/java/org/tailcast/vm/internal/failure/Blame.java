package org.tailcast.vm.internal.failure;

/** A cast failed. */
public final class Blame extends Failure {
  private static final long serialVersionUID = 1L;

  private final transient BlameLabel label;

  public Blame(BlameLabel label, String expected, String actual) {
    super(
        (label.written() ? "blame \"" + label.text() + "\"" : "blame")
            + (": expected " + expected + ", got " + actual),
        label.span());
    this.label = label;
  }

  public BlameLabel label() {
    return label;
  }
}
