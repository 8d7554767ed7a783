package org.tailcast.conformance.boundaries;

import java.util.Set;
import org.tailcast.conformance.sets.StaticType;

/**
 * A term that the checker gives just this type. It is a name or an ascription, so a cast on it
 * stands where it starts, and does not move into its branches.
 */
record Typed(Term term, Type type) {
  private static final int MANY_CASTS = 8;

  /** The term has the type or a subtype, and so needs no cast. */
  static Typed ascribe(Term term, Type type) {
    return new Typed(Term.of(term.meaning(), "(", term, " : ", type, ")"), type);
  }

  /** One of the two types is {@code ?}. */
  Typed cast(Type target) {
    return type.equals(target) ? this : ascribe(checked(target), target);
  }

  /** The cast that a use puts on a {@code ?}. A term of another type fits the use as it is. */
  Term usedAt(Type wanted) {
    if (!type.equals(Type.UNKNOWN)) {
      return term;
    }
    Term checked = checked(wanted);
    return Term.of(
        environment -> environment.met(Event.CAST_OF_IMPLICIT_USE, checked.in(environment)),
        checked);
  }

  /** A cast that is not written. */
  Term checked(Type target) {
    Term.Position position = new Term.Position();
    StaticType from = type.held();
    StaticType to = target.erased();
    return Term.of(
        environment -> {
          Value value =
              environment.contracts().cast(operand(environment), from, to, position.label());
          if (target instanceof Type.Fields record) {
            environment
                .events()
                .add(record.isOpen() ? Event.CAST_OF_OPEN_RECORD : Event.CAST_OF_CLOSED_RECORD);
            environment
                .events()
                .addAll(
                    record.optional().isEmpty() ? Set.of() : Set.of(Event.CAST_OF_OPTIONAL_FIELD));
          }
          return value;
        },
        position,
        term);
  }

  private Value operand(Environment environment) {
    try {
      return term.in(environment);
    } catch (Control.Raised raised) {
      throw ++raised.castsPassed < MANY_CASTS
          ? raised
          : environment.met(Event.PASSED_MANY_CASTS, raised);
    }
  }
}
