package org.tailcast.vm.internal.diagnostics;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A cast failed. */
public final class Blame extends Failure {
  private static final long serialVersionUID = 1L;

  /** The polarity of a label. */
  public enum Fault {
    /** Positive: the value that was cast is not what the cast says. */
    VALUE,
    /** Negative: the code around the cast has misused the value. */
    CONTEXT;

    public Fault opposite() {
      return this == VALUE ? CONTEXT : VALUE;
    }

    public String party() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final transient BlameLabel label;

  public Blame(BlameLabel label, String expected, String actual) {
    super(
        (label.written() ? "blame \"" + label.text() + "\"" : "blame")
            + (": expected " + expected + ", got " + actual)
            + (label.fault() == null ? "" : " (" + label.fault().party() + " at fault)"),
        label.span());
    this.label = label;
  }

  public BlameLabel label() {
    return label;
  }

  /** Null in a semantics without polarity. */
  public @Nullable Fault fault() {
    return label.fault();
  }
}
