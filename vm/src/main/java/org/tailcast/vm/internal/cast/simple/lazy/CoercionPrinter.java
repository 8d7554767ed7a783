package org.tailcast.vm.internal.cast.simple.lazy;

import java.util.StringJoiner;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;

/** Writes a coercion in the notation of docs/research/casts.md, cut off below a few levels. */
final class CoercionPrinter {
  private static final int MAXIMUM_DEPTH = 4;

  private CoercionPrinter() {}

  static String print(Coercion coercion) {
    return print(coercion, 0);
  }

  private static String print(Coercion coercion, int depth) {
    if (coercion.isIdentity()) {
      return "id";
    }
    if (depth > MAXIMUM_DEPTH) {
      return "...";
    }
    if (coercion instanceof Projection projection) {
      return followed(projection.target + "?" + name(projection.label), projection.rest(), depth);
    }
    if (coercion instanceof MonotonicCoercion step) {
      return followed(step.target + "^" + name(step.label), step.rest(), depth);
    }
    if (coercion instanceof Injection injection) {
      return preceded(injection.middle(), injection.source + "!", depth);
    }
    if (coercion instanceof Mismatch failure) {
      return preceded(failure.middle(), "fail " + name(failure.label), depth);
    }
    String separator = coercion instanceof FunctionCoercion ? " -> " : ", ";
    StringJoiner text =
        new StringJoiner(separator, coercion instanceof GuardedCoercion ? "ref(" : "(", ")");
    for (int i = 0; i < coercion.partCount(); i++) {
      text.add(print(coercion.part(i), depth + 1));
    }
    return text.toString();
  }

  private static String followed(String first, Coercion rest, int depth) {
    return rest.isIdentity() ? first : first + ";" + print(rest, depth);
  }

  private static String preceded(Coercion middle, String last, int depth) {
    return middle.isIdentity() ? last : print(middle, depth) + ";" + last;
  }

  private static String name(BlameLabel label) {
    return (label.fault() == Blame.Fault.CONTEXT ? "-" : "")
        + (label.written()
            ? '"' + label.text() + '"'
            : label.span().line() + ":" + label.span().column());
  }
}
