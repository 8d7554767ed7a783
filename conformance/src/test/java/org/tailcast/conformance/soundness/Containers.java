package org.tailcast.conformance.soundness;

import static org.tailcast.conformance.sets.StaticType.ANY;
import static org.tailcast.conformance.sets.StaticType.EMPTY;
import static org.tailcast.conformance.sets.StaticType.RECORD;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.sets.Demands;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.StaticType.Field;
import org.tailcast.conformance.sets.StaticType.Fields;
import org.tailcast.conformance.sets.Subtyping;

/** Statements that read and write a cell, and that take a record apart or update it. */
record Containers(Uses uses) {
  String cell(Variable cell, Kind kind, int depth) {
    Dice dice = uses.dice;
    Demands demands = new Demands(uses.sets);
    StaticType taken = demands.safeWrite(cell.type(), kind);
    String place = kind == Kind.REF ? cell.name() : cell.name() + ".(0)";
    List<String> steps = new ArrayList<>();
    boolean takesNothing = uses.sets.isEmpty(taken);
    if (!cell.has(Feature.SECOND_LOOK) && dice.chance(takesNothing ? 25 : 70)) {
      Supplier<String> content =
          () ->
              takesNothing
                  ? uses.values.unknown(uses.types.basic(), 0)
                  : uses.values.of(taken, Math.min(depth - 1, 2));
      steps.add(uses.pruning.statement(() -> "(%s := %s)".formatted(place, content.get())));
    }
    boolean isUnion = uses.sets.clauses(cell.type(), kind).size() > 1;
    steps.add(
        uses.derive(
            kind == Kind.REF ? "(!" + place + ")" : "(" + place + ")",
            demands.read(cell.type(), kind),
            cell.after(kind == Kind.REF ? Feature.READ_OF_REF : Feature.READ_OF_ARRAY)
                .when(isUnion, Feature.READ_OF_UNION)
                .when(cell.has(Feature.UNKNOWN), Feature.READ_AFTER_UNKNOWN)
                .when(cell.has(Feature.SECOND_LOOK), Feature.READ_AT_SECOND_LOOK),
            depth - 1));
    return String.join("; ", steps);
  }

  String record(Variable record, int depth) {
    if (!record.has(Feature.UPDATE) && uses.dice.chance(15)) {
      return update(record, depth);
    }
    return Types.LABELS.stream()
        .map(label -> field(record, label, depth))
        .collect(Collectors.joining("; "));
  }

  private String field(Variable record, String label, int depth) {
    StaticType present = RECORD.with(label, ANY);
    StaticType type = uses.rules.field(record.type(), label);
    if (uses.sets.isEmpty(type) || uses.sets.isSubtype(ANY, type)) {
      return "()";
    } else if (uses.sets.isSubtype(record.type(), present) && uses.dice.chance(70)) {
      String code = "(" + record.name() + "." + label + ")";
      return uses.derive(code, type, record.after(Feature.SELECTION), depth - 1);
    }
    String name = uses.dice.name("p");
    return "(match %s with {%s = %s} -> %s | _ -> ())"
        .formatted(
            record.name(),
            label,
            name,
            uses.derive(name, type, record.after(Feature.RECORD_PATTERN), depth - 1));
  }

  private String update(Variable record, int depth) {
    String label = uses.dice.pick(Types.LABELS);
    StaticType field = uses.inhabited(1);
    StaticType updated = EMPTY;
    for (Map<String, Field> box : uses.sets.boxes(record.type(), Set.of())) {
      SortedMap<String, Field> listed = new TreeMap<>(box);
      boolean isOpen = !uses.sets.isEmpty(listed.remove(Subtyping.OTHER_LABELS).type());
      updated = updated.or(new Fields(listed, isOpen).with(label, field));
    }
    String code =
        "{%s with %s = (%s : %s)}"
            .formatted(record.name(), label, uses.values.of(field, 1), Notation.of(field));
    return uses.derive(code, updated, record.after(Feature.UPDATE), depth);
  }
}
