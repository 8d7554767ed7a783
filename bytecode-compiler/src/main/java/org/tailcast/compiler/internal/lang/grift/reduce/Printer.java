package org.tailcast.compiler.internal.lang.grift.reduce;

import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Annotation;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Application;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Constant;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Lambda;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Pair;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Projection;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Sum;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Value;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Variable;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Arrow;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Base;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType.Product;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;

/** Writes terms and types in Grift's syntax, with {@code ...} for the parts that do not fit. */
final class Printer {
  private static final int TERM_WIDTH = 1000;
  private static final int MESSAGE_WIDTH = 200;
  private static final int WORD_WIDTH = 100;

  private final StringBuilder text = new StringBuilder();
  private final int width;

  private Printer(int width) {
    this.width = width;
  }

  static String term(Expression term, Calculus calculus) {
    return Diagnostic.printable(new Printer(TERM_WIDTH).add(term, calculus).text.toString());
  }

  static String type(GradualType type) {
    return new Printer(MESSAGE_WIDTH).add(type).text.toString();
  }

  /** The value, or raw value, that a failed cast was given. */
  static String culprit(Expression value) {
    Printer printer = new Printer(MESSAGE_WIDTH);
    if (value instanceof Value typed && typed.type() instanceof Arrow) {
      printer.add("a function of type ").add(typed.type());
    } else if (value instanceof Annotation function) {
      printer.add("a function of type ").add(function.type());
    } else {
      printer.outline(value);
    }
    return printer.text.toString();
  }

  static String literal(Constant constant) {
    if (constant.type() == Base.BOOL) {
      return constant.bits() == 0 ? "#f" : "#t";
    }
    return Long.toString(constant.bits());
  }

  /** How a step to blame is shown. */
  static String blame(BlameLabel label) {
    return Diagnostic.printable(label.written() ? "blame " + sign(label) + quoted(label) : "blame");
  }

  private Printer outline(Expression value) {
    if (text.length() > width) {
      return add("...");
    } else if (value instanceof Value typed) {
      return typed.type() instanceof Arrow ? add("<function>") : outline(typed.form());
    } else if (value instanceof Annotation annotation) {
      return annotation.type().isDyn() ? outline(annotation.body()) : add("<function>");
    } else if (value instanceof Pair pair) {
      return add("(tuple ").outline(pair.first()).add(" ").outline(pair.second()).add(")");
    }
    return add(literal((Constant) value));
  }

  private Printer add(Expression term, Calculus calculus) {
    if (text.length() > width) {
      return add("...");
    } else if (term instanceof Constant constant) {
      return add(literal(constant));
    } else if (term instanceof Variable variable) {
      return add(clipped(variable.name()));
    } else if (term instanceof Lambda lambda) {
      return lambda(lambda, calculus);
    } else if (term instanceof Annotation annotation) {
      add("(ann ").add(annotation.body(), calculus).add(" ").add(annotation.type());
      return (calculus == Calculus.LAZY ? annotationLabel(annotation.label()) : this).add(")");
    } else if (term instanceof Application call) {
      add("(").add(call.operator(), calculus).add(" ").add(call.operand(), calculus);
      return callLabel(call.label()).add(")");
    } else if (term instanceof Sum sum) {
      return add("(+ ").add(sum.left(), calculus).add(" ").add(sum.right(), calculus).add(")");
    } else if (term instanceof Pair pair) {
      return add("(tuple ")
          .add(pair.first(), calculus)
          .add(" ")
          .add(pair.second(), calculus)
          .add(")");
    } else if (term instanceof Projection projection) {
      return add("(tuple-proj ")
          .add(projection.pair(), calculus)
          .add(" " + projection.index() + ")");
    }
    Value value = (Value) term;
    // Grift's other spelling of ann tells a tag from an annotation that has yet to cast.
    return calculus == Calculus.LAZY
        ? add(value.form(), calculus)
        : add("(: ").add(value.form(), calculus).add(" ").add(value.type()).add(")");
  }

  private Printer lambda(Lambda lambda, Calculus calculus) {
    String parameter = clipped(lambda.parameter());
    GradualType domain = lambda.domain();
    GradualType codomain = lambda.codomain();
    if (domain == null || codomain == null) {
      return add("(lambda (" + parameter + ") ").add(lambda.body(), calculus).add(")");
    }
    if (lambda.label().written()) {
      add("(ann (lambda (" + parameter + ") ").add(lambda.body(), calculus).add(") ");
      return add(new Arrow(domain, codomain)).annotationLabel(lambda.label()).add(")");
    }
    add("(lambda ([" + parameter + " : ").add(domain).add("]) : ").add(codomain);
    return add(" ").add(lambda.body(), calculus).add(")");
  }

  /** Grift has no syntax for polarity, so it goes in a comment. */
  private Printer annotationLabel(BlameLabel label) {
    if (!label.written() || text.length() > width) {
      return this;
    }
    return add((label.fault() == Blame.Fault.CONTEXT ? " #|-|#" : " ") + quoted(label));
  }

  /** Nor has it any for the label of a call, where a bar could end the comment. */
  private Printer callLabel(BlameLabel label) {
    if (!label.written() || text.length() > width) {
      return this;
    }
    return add(" #|" + sign(label) + quoted(label).replace("|", "\\x7c") + "|#");
  }

  private Printer add(GradualType type) {
    if (text.length() > width) {
      return add("...");
    } else if (type instanceof Arrow arrow) {
      return add("(").add(arrow.domain()).add(" -> ").add(arrow.codomain()).add(")");
    } else if (type instanceof Product product) {
      return add("(Tuple ").add(product.first()).add(" ").add(product.second()).add(")");
    }
    return add(
        switch ((Base) type) {
          case INT -> "Int";
          case BOOL -> "Bool";
          case DYN -> "Dyn";
        });
  }

  private Printer add(String piece) {
    text.append(piece);
    return this;
  }

  private static String sign(BlameLabel label) {
    return label.fault() == Blame.Fault.CONTEXT ? "-" : "";
  }

  private static String quoted(BlameLabel label) {
    return "\"" + clipped(label.text()).replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  private static String clipped(String word) {
    if (word.length() <= WORD_WIDTH) {
      return word;
    }
    boolean splitsCharacter = Character.isLowSurrogate(word.charAt(WORD_WIDTH));
    return word.substring(0, splitsCharacter ? WORD_WIDTH - 1 : WORD_WIDTH) + "...";
  }
}
