package org.tailcast.vm.internal.failure;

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
    CONTEXT
  }

  private final transient BlameLabel label;
  private final @Nullable Fault fault;

  public Blame(BlameLabel label, String expected, String actual) {
    this(label, expected, actual, null);
  }

  public Blame(BlameLabel label, String expected, String actual, @Nullable Fault fault) {
    super(
        (label.written() ? "blame \"" + label.text() + "\"" : "blame")
            + (": expected " + expected + ", got " + actual)
            + (fault == null ? "" : " (" + fault.name().toLowerCase(Locale.ROOT) + " at fault)"),
        label.span());
    this.label = label;
    this.fault = fault;
  }

  public BlameLabel label() {
    return label;
  }

  /** Null in a semantics without polarity. */
  public @Nullable Fault fault() {
    return fault;
  }
}
