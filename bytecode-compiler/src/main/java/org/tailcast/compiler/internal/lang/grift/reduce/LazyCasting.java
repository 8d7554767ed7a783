package org.tailcast.compiler.internal.lang.grift.reduce;

import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Annotation;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Pair;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Value;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Arrow;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Base;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Product;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;

/** The casting relation of λBg with labels (figures 4 and 7), which is big-step. */
final class LazyCasting {
  /** The outcome of a cast, with the rule at the root of its derivation. */
  sealed interface Result {}

  record Passed(String rule, Value value) implements Result {}

  record Failed(String rule, Blame blame) implements Result {}

  private LazyCasting() {}

  /** The type of the value must be consistent with the target, as typing ensures. */
  static Result cast(Value value, GradualType target, BlameLabel label) {
    if (value.type().isDyn()) {
      return target.isDyn() ? new Passed("Cast-dd", value) : outOfDyn(value, target, label);
    } else if (target.isDyn()) {
      return intoDyn(value, label);
    } else if (target instanceof Arrow) {
      return new Passed("Cast-abs", annotated(value, target, label));
    } else if (target instanceof Product product) {
      return components((Pair) value.form(), product, label);
    }
    return new Passed("Cast-lit", value);
  }

  static Value annotated(Value value, GradualType type, BlameLabel label) {
    return new Value(new Annotation(value, type, label), type);
  }

  private static Result intoDyn(Value value, BlameLabel label) {
    if (value.type().isGround()) {
      return new Passed("Cast-v", annotated(value, Base.DYN, label));
    }
    // A cast to a ground type only forgets, so it cannot fail.
    Passed ground = (Passed) cast(value, value.type().ground(), label);
    return new Passed("Cast-anyd", annotated(ground.value(), Base.DYN, label));
  }

  private static Result outOfDyn(Value value, GradualType target, BlameLabel label) {
    Value content = (Value) ((Annotation) value.form()).body();
    if (!content.type().isConsistentWith(target)) {
      return new Failed(
          "Cast-blame", new Blame(label, Printer.type(target), Printer.culprit(content)));
    }
    if (target.isGround()) {
      return new Passed("Cast-vany", content);
    }
    Result result = cast(content, target, label);
    return result instanceof Passed passed
        ? new Passed("Cast-dyna", passed.value())
        : new Failed("Cast-dyna", ((Failed) result).blame());
  }

  private static Result components(Pair pair, Product target, BlameLabel label) {
    Result first = cast((Value) pair.first(), target.first(), label);
    if (first instanceof Failed failed) {
      return new Failed("Cast-l", failed.blame());
    }
    Result second = cast((Value) pair.second(), target.second(), label);
    if (second instanceof Failed failed) {
      return new Failed("Cast-r", failed.blame());
    }
    Pair result = new Pair(((Passed) first).value(), ((Passed) second).value());
    return new Passed("Cast-pro", new Value(result, target));
  }
}
