package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Operator;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Unit;

/** The typing rules of reading and writing refs and arrays, and of array literals. */
final class CellRules {
  private final Checker checker;

  CellRules(Checker checker) {
    this.checker = checker;
  }

  Node access(Term.Operation term, Context context) {
    GradualTypes types = checker.types;
    boolean isArray = term.form() == Term.Form.INDEX || term.form() == Term.Form.STORE;
    boolean isWrite = term.form() == Term.Form.WRITE || term.form() == Term.Form.STORE;
    Constructor kind = isArray ? Constructor.ARRAY : Constructor.REF;
    String place =
        (isArray ? "the array that is " : "the ref that is ") + (isWrite ? "written" : "read");
    Node cell = checker.infer(term.part(0), context);
    List<List<GradualType>> clauses = checker.shapes.views(cell.type(), kind);
    List<Node> operands = new ArrayList<>(List.of(cell(cell, kind, clauses, place, context)));
    if (isArray) {
      operands.add(checker.check(term.part(1), types.named("Int"), "an index", context));
    }
    if (!isWrite) {
      GradualType content = checker.shapes.join(clauses.stream().map(types::intersection).toList());
      return new Node.Operation(
          isArray ? Operator.INDEX : Operator.READ, operands, content, term.span());
    }
    GradualType accepted = types.intersection(clauses.stream().map(types::union).toList());
    Term value = term.part(operands.size());
    operands.add(checker.check(value, accepted, "the value that is written", context));
    return new Node.Operation(
        isArray ? Operator.STORE : Operator.WRITE,
        operands,
        types.singleton(Unit.VALUE),
        term.span());
  }

  /** A cell needs a cast of its own if {@code ?} is all that says what it holds. */
  private Node cell(
      Node cell, Constructor kind, List<List<GradualType>> clauses, String place, Context context) {
    GradualTypes types = checker.types;
    GradualType any = types.all(kind);
    boolean isKnown =
        checker.shapes.isWrittenAsCell(cell.type())
            || clauses.stream().noneMatch(views -> views.contains(types.unknown()));
    return isKnown || !checker.uses.canWork(cell.type(), any)
        ? checker.uses.use(cell, any, place, context)
        : checker.uses.checked(cell, types.cell(kind, types.unknown()), place, context);
  }

  Node array(Term.Operation term, @Nullable GradualType hint, Context context) {
    checker.choices++;
    List<GradualType> wanted = new ArrayList<>();
    if (hint != null && hint != checker.types.unknown()) {
      checker.shapes.views(hint, Constructor.ARRAY).forEach(wanted::addAll);
    }
    Goal goal = Goal.hint(wanted.size() == 1 ? wanted.get(0) : null);
    List<Node> items =
        term.parts().stream().map(item -> checker.elaborate(item, goal, context)).toList();
    GradualType held = checker.shapes.join(items.stream().map(Node::type).toList());
    GradualType content =
        wanted.stream()
            .filter(each -> wanted.size() == 1 || checker.uses.canWork(held, each))
            .findFirst()
            .orElseGet(() -> checker.widening.widen(held, Widening.Extent.CELL));
    List<Node> used = new ArrayList<>();
    for (Node item : items) {
      used.add(
          checker.uses.use(item, content, "item " + (used.size() + 1) + " of an array", context));
    }
    return new Node.Operation(
        Operator.ARRAY, used, checker.types.cell(Constructor.ARRAY, content), term.span());
  }
}
