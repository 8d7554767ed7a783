package org.tailcast.conformance.properties;

import org.tailcast.conformance.engine.Compiled;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.outcome.Outcome;
import org.tailcast.conformance.outcome.Outcome.Kind;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Raised;

/** A run of the product, in the terms of the references for set-theoretic casts. */
final class Outcomes {
  private Outcomes() {}

  static Outcome of(Compiled compiled, Engine engine) {
    Engine.Result result = compiled.run(engine, "");
    Failure failure = result.failure();
    if (failure instanceof Blame blame) {
      // Under the rules of the paper no side is at fault; that counts as negative here.
      Span span = blame.label().span();
      Kind kind = blame.fault() == Blame.Fault.VALUE ? Kind.POSITIVE_BLAME : Kind.NEGATIVE_BLAME;
      return new Outcome(kind, result.output(), span.line() + ":" + span.column());
    } else if (failure instanceof Raised) {
      return new Outcome(Kind.UNCAUGHT_EXCEPTION, result.output(), "");
    } else if (failure != null && !(failure instanceof RunError)) {
      throw failure;
    }
    return new Outcome(failure == null ? Kind.VALUE : Kind.ERROR, result.output(), "");
  }
}
