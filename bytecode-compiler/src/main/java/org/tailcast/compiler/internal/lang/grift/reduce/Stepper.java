package org.tailcast.compiler.internal.lang.grift.reduce;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Constant;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Lambda;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Value;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Arrow;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.Rejection;

/**
 * Reduces a term step by step. Its frames stay on a stack, so a step costs the same at any depth.
 */
public final class Stepper {
  private static final int SHOWN_FRAMES = 40;

  private final Calculus calculus;
  private final Consumer<String> lines;
  private final Deque<UnaryOperator<Expression>> frames = new ArrayDeque<>();

  private Stepper(Calculus calculus, Consumer<String> lines) {
    this.calculus = calculus;
    this.lines = lines;
  }

  /**
   * Gives a line for the term and for each step, and returns the result line. It recurses as deeply
   * as the source is nested, and ends early with a {@link Rejection}, a {@link Blame} or {@link
   * LimitReached}.
   */
  public static String reduce(
      Expression term, Calculus calculus, long maximumSteps, Consumer<String> lines) {
    Typing.Typed typed = new Typing(calculus).infer(term);
    Value value = new Stepper(calculus, lines).run(typed.term(), maximumSteps);
    if (!value.type().equals(typed.type())) {
      throw new IllegalStateException("reduction did not preserve the type");
    }
    return resultLine(value);
  }

  private Value run(Expression term, long maximumSteps) {
    Expression focus = term;
    long steps = 0;
    show(steps, "", inFrames(focus));
    while (true) {
      if (focus instanceof Value value && frames.isEmpty()) {
        return value;
      }
      // A bare lambda, which beta can leave in λe, steps together with the annotation around it.
      if (focus instanceof Value || (focus instanceof Lambda lambda && lambda.isBare())) {
        focus = frames.pop().apply(focus);
        continue;
      }
      Move move = calculus == Calculus.LAZY ? LazyRules.move(focus) : EagerRules.move(focus);
      if (move instanceof Move.Enter enter) {
        frames.push(enter.frame());
        focus = enter.part();
      } else if (move instanceof Move.Recognize recognize) {
        focus = recognize.value();
      } else if (steps == maximumSteps) {
        throw new LimitReached(
            LimitReached.Kind.STEPS,
            "no value after "
                + steps
                + (steps == 1 ? " step" : " steps")
                + " (--max-steps sets the limit)");
      } else if (move instanceof Move.Step step) {
        focus = step.result();
        show(++steps, step.rule(), inFrames(focus));
      } else if (move instanceof Move.Fail fail) {
        show(steps + 1, fail.rule(), Printer.blame(fail.blame().label()));
        throw fail.blame();
      }
    }
  }

  /** Of many frames the innermost are shown, since that is where the step was. */
  private String inFrames(Expression focus) {
    Expression term = focus;
    Iterator<UnaryOperator<Expression>> outwards = frames.iterator();
    for (int i = 0; i < SHOWN_FRAMES && outwards.hasNext(); i++) {
      term = outwards.next().apply(term);
    }
    String text = Printer.term(term, calculus);
    return outwards.hasNext() ? "... " + text + " ..." : text;
  }

  private void show(long step, String rule, String term) {
    lines.accept(padded(Long.toString(step), 4) + padded(rule, 23) + term);
  }

  private static String padded(String word, int width) {
    return word + " ".repeat(Math.max(1, width - word.length()));
  }

  /** As in Grift, the line depends on the static type. */
  private static String resultLine(Value value) {
    if (value.type().isDyn()) {
      return "Dynamic : ?";
    } else if (value.form() instanceof Constant constant) {
      return Printer.type(constant.type()) + " : " + Printer.literal(constant);
    }
    return value.type() instanceof Arrow ? "Function : ?" : "Tuple : ?";
  }
}
