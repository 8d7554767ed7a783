package org.tailcast.vm.internal.value;

import java.util.List;
import org.tailcast.vm.internal.diagnostics.CallSite;
import org.tailcast.vm.internal.diagnostics.ProgramException;
import org.tailcast.vm.internal.diagnostics.RunError;

/**
 * A raised value on its way to a handler, and the <i>packet</i> that the handler gets. A built-in
 * operation or a native function raises a value by throwing one.
 */
public final class Raised extends ProgramException implements Value {
  private static final long serialVersionUID = 1L;

  /** An uncaught value is often the only word on what went wrong. */
  private static final int LONGEST = 1000;

  private final transient Object value;

  /** Where it was raised is found later, from the Java stack trace. */
  public Raised(Object value) {
    super(true);
    this.value = value;
  }

  /** Takes no stack trace. */
  public Raised(Object value, List<CallSite> site) {
    super(false);
    this.value = value;
    setCallStack(site);
  }

  public static Raised of(Object packet) {
    if (packet instanceof Raised raised) {
      return raised;
    }
    throw RunError.wrongSort("the packet of an exception");
  }

  @Override
  public Object value() {
    return value;
  }

  @Override
  public String getMessage() {
    return "uncaught exception " + Notation.brief(value, LONGEST);
  }

  @Override
  public Kind kind() {
    return Kind.PACKET;
  }

  @Override
  public List<Object> parts() {
    return List.of(value);
  }
}
