package org.tailcast.vm.internal.bytecode;

import java.util.List;
import org.tailcast.vm.internal.values.Representation;

/** The representations in which a call passes its arguments and gets its result. */
public record Signature(List<Representation> parameters, Representation result) {
  public Signature {
    parameters = List.copyOf(parameters);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("(");
    for (Representation parameter : parameters) {
      text.append(parameter).append(' ');
    }
    return text.append("-> ").append(result).append(')').toString();
  }
}
