package org.tailcast.compiler.internal.lang.tc.check;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.vm.internal.diagnostics.Note;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.Example;
import org.tailcast.vm.internal.type.set.gradual.AliasFamily;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** Uses a value at a type, and words the error if that can never work. */
final class UseRules {
  static final String NEW_KINDS =
      "Any also holds records, refs and arrays, so this is checked as it runs";
  private static final int READABLE_LENGTH = 60;

  private final Checker checker;

  UseRules(Checker checker) {
    this.checker = checker;
  }

  Node meet(Node value, Goal goal, Context context) {
    GradualType wanted = goal.type();
    String place = goal.place();
    return wanted == null || place == null ? value : use(value, wanted, place, context);
  }

  /** One that is an error is still a use, which fails if the error is let pass. */
  Node use(Node value, GradualType target, String place, Context context) {
    if (value.type() == target) {
      return value;
    }
    if (context.isDead()) {
      return Checker.declared(value, target, value.span());
    }
    if (!checker.relation.canWork(value.type(), target)) {
      if (worksWithoutNewKinds(value.type(), target)) {
        checker.problems.warn(NEW_KINDS, value.span());
      } else {
        explain(value, target, place, context);
      }
    }
    return new Node.Use(value, target, place, false);
  }

  /** A use that is a cast whatever the types say. */
  Node checked(Node value, GradualType target, String place, Context context) {
    return context.isDead() ? value : new Node.Use(value, target, place, true);
  }

  boolean canWork(GradualType source, GradualType target) {
    return checker.relation.canWork(source, target) || worksWithoutNewKinds(source, target);
  }

  private boolean worksWithoutNewKinds(GradualType source, GradualType target) {
    FirstRelease first = checker.firstRelease;
    if (!first.knowsNoNewKinds()
        || (source.form() == Form.BASIC && source != checker.types.any())) {
      return false;
    }
    GradualType older = first.older(checker.relation.tightened(source, target));
    return !checker.shapes.isEmpty(older) && checker.relation.canWork(older, first.older(target));
  }

  /** Points at the one part of a literal that is wrong, if there is such a part. */
  private void explain(Node value, GradualType target, String place, Context context) {
    Node culprit = value;
    GradualType wanted = target;
    String where = place;
    for (DataRules.Part part = checker.data.wrongPart(value, target);
        part != null;
        part = checker.data.wrongPart(culprit, wanted)) {
      culprit = part.value();
      wanted = part.wanted();
      where = part.name() + " of " + where;
    }
    Rejection error =
        mismatch(culprit, show(wanted), remark(culprit.type(), wanted), where, context);
    noteNamesakes(error, List.of(wanted, culprit.type()));
  }

  /** Where two types have much in common, or one is hard to read, it helps to see a value. */
  private String remark(GradualType source, GradualType target) {
    GradualTypes types = checker.types;
    String label = checker.recordShapes.differingLabel(source, target);
    if (label != null) {
      return label;
    }
    Object example =
        checker.sets.example(checker.sets.subtract(types.lower(source), types.upper(target)));
    boolean isPlain =
        example == null
            || example instanceof Example.Opaque
            || !source.variables().isEmpty()
            || !target.variables().isEmpty()
            || (show(source).length() < READABLE_LENGTH
                && !checker.sets.overlap(types.upper(source), types.upper(target)));
    return isPlain ? "" : ", which may be " + types.describe(Objects.requireNonNull(example));
  }

  /** Two files can each define a type of one name. */
  private void noteNamesakes(Rejection error, List<GradualType> mentioned) {
    Set<AliasFamily> families = new LinkedHashSet<>();
    mentioned.forEach(type -> collectShown(type, families, new HashSet<>()));
    for (AliasFamily family : families) {
      Span origin = family.origin();
      Set<Span> all = checker.resolution.aliasesNamed(family.name());
      if (origin != null && all.size() > 1) {
        String others =
            all.stream()
                .filter(span -> !span.equals(origin))
                .map(Span::toString)
                .collect(Collectors.joining(" or "));
        error.addNote(
            new Note(
                "this is the " + family.name() + " that is meant, not that of " + others, origin));
      }
    }
  }

  private static void collectShown(
      GradualType type, Set<AliasFamily> families, Set<GradualType> seen) {
    AliasFamily family = type.family();
    if (family != null) {
      families.add(family);
    }
    if (seen.add(type)) {
      (family != null ? type.arguments() : type.parts())
          .forEach(part -> collectShown(part, families, seen));
    }
  }

  String show(GradualType type) {
    return checker.types.simplify(type).toString();
  }

  Rejection mismatch(Node value, String expected, String remark, String place, Context context) {
    return error(
        "type error in "
            + place
            + ": expected "
            + expected
            + ", found "
            + show(value.type())
            + remark,
        value.span(),
        context);
  }

  /** In dead code the error is made, but not reported. */
  Rejection error(String message, Span span, Context context) {
    Context.Overload overload = context.overload;
    String whole =
        overload == null
            ? message
            : message + " (for an argument of type " + show(overload.argument()) + ")";
    return context.isDead() ? new Rejection(whole, span) : checker.problems.error(whole, span);
  }
}
