package org.tailcast.compiler.internal.lang.grift;

import java.util.List;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression;
import org.tailcast.compiler.internal.lang.grift.reduce.GradualType;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;

/** Reads the part of Grift that the calculi of Ye and Oliveira have, for the stepper. */
public final class Fragment {
  private static final String FORMS =
      "lambda, calls, ann, Int and Bool constants, +, tuple and tuple-proj";

  private Fragment() {}

  /** Throws a {@link Rejection} at a syntax error, or at the first form outside the fragment. */
  public static Expression read(SourceFile source) {
    List<Datum> data = new Reader(source).readAll();
    if (data.isEmpty()) {
      throw new Rejection("reduce takes one expression, and the file has none", null);
    }
    if (!(new ProgramParser(new Types()).parse(data).get(0) instanceof Statement.Shown shown)) {
      throw outside("define", FORMS, data.get(0).span());
    }
    Expression term = term(shown.term());
    if (data.size() > 1) {
      throw data.get(1).reject("reduce takes one expression, and this is a second");
    }
    return term;
  }

  private static Expression term(Term term) {
    if (term instanceof Term.Constant constant) {
      return new Expression.Constant(base(constant.type(), term.span()), constant.bits());
    } else if (term instanceof Term.Name name) {
      return new Expression.Variable(name.binder().name);
    } else if (term instanceof Term.Lambda lambda) {
      return lambda(lambda);
    } else if (term instanceof Term.Application application) {
      return application(application);
    } else if (term instanceof Term.Ascription ascription) {
      return annotation(ascription);
    } else if (term instanceof Term.Operation operation
        && operation.operator().name().equals("+")) {
      Term left = operation.operands().get(0);
      Term right = operation.operands().get(1);
      return new Expression.Sum(
          term(left),
          term(right),
          label("argument 1 of +", left),
          label("argument 2 of +", right),
          false);
    } else if (term instanceof Term.Tuple tuple) {
      if (tuple.fields().size() != 2) {
        throw outside("this tuple", "pairs only", term.span());
      }
      return new Expression.Pair(term(tuple.fields().get(0)), term(tuple.fields().get(1)));
    } else if (term instanceof Term.Projection projection) {
      if (projection.index() > 1) {
        throw outside("field " + projection.index(), "pairs only", term.span());
      }
      Term pair = projection.tuple();
      return new Expression.Projection(
          term(pair), projection.index(), label("the tuple of a tuple-proj", pair));
    }
    throw outside("this form", FORMS, term.span());
  }

  private static Expression lambda(Term.Lambda term) {
    if (term.formals().size() != 1) {
      throw outside("this lambda", "functions of one parameter only", term.span());
    }
    Term.Formal formal = term.formals().get(0);
    Type result = term.result();
    return new Expression.Lambda(
        formal.binder().name,
        term.isBare() ? null : type(formal.type(), term.span()),
        result == null ? null : type(result, term.span()),
        term(term.body()),
        label("the result of lambda", term));
  }

  private static Expression application(Term.Application term) {
    if (term.operands().size() != 1) {
      throw outside("this call", "calls with one argument only", term.span());
    }
    Term operand = term.operands().get(0);
    String callee = term.operator() instanceof Term.Name name ? name.binder().name : "a function";
    return new Expression.Application(
        term(term.operator()),
        term(operand),
        label("argument 1 of " + callee, operand),
        term.span());
  }

  private static Expression annotation(Term.Ascription term) {
    String written = term.label();
    BlameLabel label =
        written == null
            ? label("an ascription", term)
            : new BlameLabel(written, true, term.span()).withFault(Blame.Fault.VALUE);
    return new Expression.Annotation(term(term.value()), type(term.type(), term.span()), label);
  }

  private static GradualType type(Type type, Span span) {
    if (type.isInfinite()) {
      throw outside("a recursive type", "finite types only", span);
    }
    boolean isFunction = type.is(Constructor.FUNCTION);
    if (!isFunction && !type.is(Constructor.TUPLE)) {
      return base(type.constructor(), span);
    }
    if (type.partCount() != 2) {
      throw outside(
          "the type " + type, isFunction ? "functions of one parameter only" : "pairs only", span);
    }
    GradualType first = type(type.part(0), span);
    GradualType second = type(type.part(1), span);
    return isFunction
        ? new GradualType.Arrow(first, second)
        : new GradualType.Product(first, second);
  }

  private static GradualType base(Constructor constructor, Span span) {
    return switch (constructor) {
      case INT -> GradualType.Base.INT;
      case BOOL -> GradualType.Base.BOOL;
      case DYN -> GradualType.Base.DYN;
      default ->
          throw outside(
              "the type " + constructor.spelling(), "Int, Bool, Dyn, functions and pairs", span);
    };
  }

  private static BlameLabel label(String place, Term term) {
    return new BlameLabel(place, false, term.span()).withFault(Blame.Fault.VALUE);
  }

  private static Rejection outside(String what, String available, Span span) {
    return new Rejection(what + " is outside the calculi of reduce, which have " + available, span);
  }
}
