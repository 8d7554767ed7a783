package org.tailcast.vm.internal.bytecode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Representation;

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

  // Spelled out: generating these for a record adds 25 ms to every run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Signature signature
        && parameters.equals(signature.parameters)
        && result == signature.result;
  }

  @Override
  public int hashCode() {
    return 31 * parameters.hashCode() + result.code();
  }
}
