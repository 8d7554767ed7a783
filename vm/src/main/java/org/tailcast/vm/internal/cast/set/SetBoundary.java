package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Boundary;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.ArrayCell;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Data;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.RecordValue;

/** These values are tagged, and an exported function already carries its cast. */
final class SetBoundary implements Boundary {
  private final SetCasts system;

  SetBoundary(SetCasts system) {
    this.system = system;
  }

  @Override
  public @Nullable Object inject(Object plain, BlameLabel label) {
    if (plain instanceof Boolean truth) {
      return truth ? Atoms.TRUE : Atoms.FALSE;
    }
    if (plain instanceof ArrayCell) {
      return asUntypedArray(label).apply(plain);
    }
    if (plain instanceof Fields fields) {
      return RecordValue.of(fields.shape(), fields.parts().toArray());
    }
    if (!(plain instanceof Compound compound)) {
      return plain;
    }
    List<Object> parts = compound.parts();
    int next = parts.size();
    if (!compound.isList() && next < 2) {
      return null;
    }
    Object rest = compound.isList() ? Atoms.NIL : parts.get(--next);
    while (next > 0) {
      rest = Pair.of(parts.get(--next), rest);
    }
    return rest;
  }

  /** The cast from {@code Array(?)} to {@code ?}. Nothing may write to a cell that has none. */
  private Chain asUntypedArray(BlameLabel label) {
    GradualTypes types = system.types;
    GradualType unknown = types.unknown();
    system.sets.beginQuery();
    CheckedType held = system.fit(types.held(types.cell(Constructor.ARRAY, unknown)));
    Link link = new Link(system.fit(types.erased(unknown)), label, unknown, false);
    return system.chain(List.of(link.heldAs(held)));
  }

  @Override
  public Object injectFunction(Object function, int arity, BlameLabel label) {
    return function;
  }

  /** Pairs that nest to the right are a list or one tuple, just as they print. */
  @Override
  public Object inspect(Object dynamic, BlameLabel label) {
    List<Object> parts = new ArrayList<>();
    RecordValue record = RecordValue.behind(dynamic);
    if (record != null) {
      for (int place = 0; place < record.shape.size(); place++) {
        parts.add(RecordValue.field(dynamic, place));
      }
      return new Fields(record.shape, parts);
    }
    Object rest = dynamic;
    for (; Pair.behind(rest) != null; rest = Pair.second(rest)) {
      parts.add(Pair.first(rest));
    }
    if (Atoms.NIL.equals(rest)) {
      return new Compound(true, parts);
    }
    if (!parts.isEmpty()) {
      parts.add(rest);
      return new Compound(false, parts);
    }
    if (Atoms.TRUE.equals(rest) || Atoms.FALSE.equals(rest)) {
      return Atoms.TRUE.equals(rest);
    }
    return Boundary.plain(rest);
  }

  @Override
  public Object callee(Object dynamic, int arity, BlameLabel label) {
    if (!Data.isFunction(dynamic)) {
      throw new Blame(label, "a function", Notation.brief(dynamic));
    }
    return dynamic;
  }

  @Override
  public boolean isCurried() {
    return true;
  }
}
