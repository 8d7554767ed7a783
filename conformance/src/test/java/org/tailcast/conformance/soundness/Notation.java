package org.tailcast.conformance.soundness;

import static org.tailcast.conformance.sets.StaticType.RECORD;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.StaticType.Cell;
import org.tailcast.conformance.sets.StaticType.Field;
import org.tailcast.conformance.sets.StaticType.Fields;

/** Writes types, with {@code ?} for some share of their parts. */
record Notation(Dice dice, int loosePercent) {
  private static final Notation PRECISE = new Notation(null, 0);

  /** A written type, and a static type that holds all its values. */
  record Annotation(String text, StaticType bound) {
    boolean isGradual() {
      return text.replace("?:", "").contains("?");
    }
  }

  static String of(StaticType type) {
    return PRECISE.annotate(type).text();
  }

  /** Variables do not exist at run time, and so allow anything. */
  static StaticType bound(StaticType type) {
    return PRECISE.annotate(type).bound();
  }

  Annotation annotate(StaticType type) {
    if (loosePercent == 0 || !dice.chance(loosePercent)) {
      return form(type);
    }
    Annotation form = form(type);
    return switch (dice.below(5)) {
      case 0 -> new Annotation("(" + form.text() + " & ?)", form.bound());
      case 1 -> new Annotation("(" + form.text() + " | ?)", StaticType.ANY);
      default -> new Annotation("?", StaticType.ANY);
    };
  }

  private Annotation form(StaticType type) {
    if (type instanceof StaticType.Pair pair) {
      Annotation first = annotate(pair.first());
      Annotation second = annotate(pair.second());
      return new Annotation(
          join(" * ", List.of(first, second)), first.bound().times(second.bound()));
    } else if (type instanceof StaticType.Arrow arrow) {
      String text = join(" -> ", List.of(annotate(arrow.domain()), annotate(arrow.result())));
      return new Annotation(text, StaticType.FUN);
    } else if (type instanceof StaticType.Union union && !type.equals(StaticType.EMPTY)) {
      List<Annotation> members = annotate(union.members());
      return new Annotation(join(" | ", members), StaticType.union(bounds(members)));
    } else if (type instanceof StaticType.Intersection meet && !type.equals(StaticType.ANY)) {
      List<Annotation> members = annotate(meet.members());
      return new Annotation(join(" & ", members), StaticType.intersection(bounds(members)));
    } else if (type instanceof Cell cell) {
      return new Annotation(
          cell.kind().title() + "(" + annotate(cell.content()).text() + ")",
          new StaticType.All(cell.kind()));
    } else if (type instanceof Fields record) {
      return record(record);
    } else if (Polymorphism.nameOf(type) != null) {
      return new Annotation(Polymorphism.nameOf(type), StaticType.ANY);
    } else if (type instanceof Recursive alias) {
      Annotation element = annotate(alias.element());
      return new Annotation(
          title(alias.form()) + "(" + element.text() + ")", alias.of(element.bound()));
    }
    return new Annotation(fixed(type), type);
  }

  private Annotation record(Fields record) {
    List<String> parts = new ArrayList<>();
    Fields bound = record;
    for (String label : record.listed().keySet()) {
      boolean isOptional = record.at(label).isOptional();
      Annotation field = annotate(record.at(label).type());
      parts.add(label + (isOptional ? "?: " : ": ") + field.text());
      bound = bound.with(label, new Field(field.bound(), isOptional));
    }
    parts.addAll(record.isOpen() ? List.of("..") : List.of());
    return new Annotation("{" + String.join(", ", parts) + "}", bound);
  }

  private static String fixed(StaticType type) {
    if (type instanceof StaticType.Not not) {
      return "(~" + of(not.operand()) + ")";
    } else if (type instanceof StaticType.Interval range) {
      return "(%s..%s)"
          .formatted(Objects.toString(range.least(), "*"), Objects.toString(range.greatest(), "*"));
    } else if (type instanceof StaticType.Constant constant) {
      return (constant.kind() == Kind.ATOM ? "`" : "") + constant.text();
    } else if (type instanceof StaticType.All all) {
      return switch (all.kind()) {
        case PAIR -> "(Any * Any)";
        case FUNCTION -> "Fun";
        case RECORD -> "{..}";
        default -> all.kind().title();
      };
    }
    return type.equals(StaticType.ANY) ? "Any" : "Empty";
  }

  private List<Annotation> annotate(Set<StaticType> types) {
    return types.stream().map(this::annotate).toList();
  }

  private static List<StaticType> bounds(List<Annotation> annotations) {
    return annotations.stream().map(Annotation::bound).toList();
  }

  private static String join(String operator, List<Annotation> operands) {
    return operands.stream().map(Annotation::text).collect(Collectors.joining(operator, "(", ")"));
  }

  private static String title(Enum<?> word) {
    return word.name().charAt(0) + word.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
