package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Atoms;

/** The typing rules of pairs and records. */
final class DataRules {
  /** A part of a literal, with the type that its place asks of it. */
  record Part(String name, Node value, GradualType wanted) {}

  private final Checker checker;

  DataRules(Checker checker) {
    this.checker = checker;
  }

  Node pair(Term.Operation term, @Nullable GradualType hint, Context context) {
    Shapes shapes = checker.shapes;
    GradualType firstHint = hint == null || !wantsHint(term.part(0)) ? null : shapes.first(hint);
    Node first = checker.elaborate(term.part(0), Goal.hint(firstHint), context);
    GradualType secondHint =
        hint == null || !wantsHint(term.part(1)) ? null : shapes.secondBeside(hint, first.type());
    Node second = checker.elaborate(term.part(1), Goal.hint(secondHint), context);
    return new Node.Operation(
        Operator.PAIR,
        List.of(first, second),
        checker.types.pair(first.type(), second.type()),
        term.span());
  }

  /** Spares the work of taking a hint apart for a term that has no use for one. */
  boolean wantsHint(Term term) {
    if (term instanceof Term.Operation operation) {
      return operation.form() == Term.Form.PAIR || operation.form() == Term.Form.ARRAY;
    }
    if (term instanceof Term.Name || term instanceof Term.Application) {
      return checker.calls.isPolymorphic(term);
    }
    return term instanceof Term.Fun
        || term instanceof Term.Fields
        || term instanceof Term.Let
        || term instanceof Term.If
        || term instanceof Term.Match
        || term instanceof Term.Sequence;
  }

  /** {@code fst} or {@code snd}, of a value that is known to be a pair. */
  Node component(Node pair, GradualType known, boolean isFirst, Span span) {
    return isFirst
        ? new Node.Operation(Operator.FIRST, List.of(pair), checker.shapes.first(known), span)
        : new Node.Operation(Operator.SECOND, List.of(pair), checker.shapes.second(known), span);
  }

  /** A field of a value that is known to have it. */
  Node field(Node record, GradualType known, String label, Span span, Context context) {
    List<String> layout =
        context.isExact() && !context.isDead() ? checker.recordShapes.layout(known) : null;
    return new Node.Selection(
        record,
        label,
        layout != null && layout.contains(label) ? layout : null,
        checker.recordShapes.field(known, label),
        span);
  }

  Node selection(Term.Selection term, Context context) {
    GradualTypes types = checker.types;
    Node record = checker.infer(term.record(), context);
    GradualType wanted = types.record(new TreeMap<>(Map.of(term.label(), types.any())), true);
    Node used = checker.uses.use(record, wanted, "the record of ." + term.label(), context);
    GradualType known =
        record.type().isStatic() ? record.type() : checker.shapes.meet(record.type(), wanted);
    Node field = field(used, known, term.label(), term.span(), context);
    return checker.uses.canWork(record.type(), wanted)
        ? field
        : Checker.declared(field, types.empty(), term.span());
  }

  Node record(Term.Fields term, @Nullable GradualType hint, Context context) {
    GradualTypes types = checker.types;
    Term written = term.base();
    Node base = written == null ? null : checker.infer(written, context);
    boolean joinsUnknown = base != null && checker.recordShapes.hasUnknownFields(base.type());
    SortedMap<String, GradualType> fields = new TreeMap<>();
    List<Node> values = new ArrayList<>();
    for (int i = 0; i < term.labels().size(); i++) {
      String label = term.labels().get(i);
      Term item = term.values().get(i);
      GradualType around = hint == null && base != null ? base.type() : hint;
      GradualType wanted =
          around == null || !wantsHint(item)
              ? null
              : checker.recordShapes.fieldBeside(around, label, fields);
      Node value = checker.elaborate(item, Goal.hint(wanted), context);
      fields.put(label, value.type());
      // The new record is of unknown type, so what it holds goes into ? too.
      values.add(
          joinsUnknown
              ? checker.uses.use(value, types.unknown(), "field " + label, context)
              : value);
    }
    if (base == null) {
      return new Node.Fields(null, term.labels(), values, types.record(fields, false), term.span());
    }
    Node used =
        checker.uses.use(
            base, types.record(new TreeMap<>(), true), "the record before with", context);
    return new Node.Fields(
        used, term.labels(), values, checker.recordShapes.update(base.type(), fields), term.span());
  }

  /**
   * The first item or field of a literal that keeps it from having a type; null if there is none.
   */
  @Nullable Part wrongPart(Node value, GradualType target) {
    if (value instanceof Node.Fields record && record.base() == null) {
      return wrongField(record, target);
    }
    Node rest = value;
    GradualType wanted = target;
    int item = 1;
    for (; rest instanceof Node.Operation pair && pair.operator() == Operator.PAIR; item++) {
      Node first = pair.operands().get(0);
      GradualType allowed = checker.shapes.first(wanted);
      if (checker.shapes.isEmpty(allowed)) {
        return null;
      }
      if (!checker.uses.canWork(first.type(), allowed)) {
        return new Part("item " + item, first, allowed);
      }
      rest = pair.operands().get(1);
      wanted = checker.shapes.secondBeside(wanted, first.type());
    }
    boolean isEnd = rest instanceof Node.Constant end && Atoms.NIL.equals(end.value());
    boolean isList =
        checker.sets.overlap(checker.types.upper(wanted), checker.sets.singleton(Atoms.NIL));
    return item == 1 || isEnd || checker.uses.canWork(rest.type(), wanted)
        ? null
        : new Part(isList ? "the tail" : "item " + item, rest, wanted);
  }

  private @Nullable Part wrongField(Node.Fields record, GradualType target) {
    Map<String, GradualType> earlier = new HashMap<>();
    for (int i = 0; i < record.labels().size(); i++) {
      String label = record.labels().get(i);
      Node value = record.values().get(i);
      GradualType allowed = checker.recordShapes.fieldBeside(target, label, earlier);
      if (checker.shapes.isEmpty(allowed)) {
        return null;
      }
      if (!checker.uses.canWork(value.type(), allowed)) {
        return new Part("field " + label, value, allowed);
      }
      earlier.put(label, value.type());
    }
    return null;
  }
}
