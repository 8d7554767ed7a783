package org.tailcast.vm.internal.interpreter;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.bytecode.StackShape;
import org.tailcast.vm.internal.value.Representation;

/**
 * The operand stack as the translator sees it. Each operand has a <i>home</i>, the register for its
 * depth. Under fusion, a slot or a constant that is pushed goes there only if it has to.
 */
final class Operands {
  /** Bounds the search at each store. */
  private static final int MOST_AWAY = 16;

  private final ActionList actions;
  private final int slotCount;
  private final int mostAway;

  /** The top of the stack. What lies under it is at home, and has the shape {@code under}. */
  private final List<Source> top = new ArrayList<>();

  private StackShape under = StackShape.EMPTY;

  Operands(ActionList actions, int slotCount, boolean fusion) {
    this.actions = actions;
    this.slotCount = slotCount;
    mostAway = fusion ? MOST_AWAY : 0;
  }

  /** Starts again where paths meet, with every operand at home. */
  void reset(StackShape shape) {
    top.clear();
    under = shape;
  }

  /** The home of the next operand to be pushed. */
  int free() {
    return slotCount + under.depth() + top.size();
  }

  void push(Source source) {
    top.add(source);
    if (top.size() > mostAway) {
      settleLowest();
    }
  }

  /** Pushes the result of the last action. */
  void pushResult(Action last, Representation representation) {
    last.to = free();
    push(new Source(representation, last.to, 0, null, actions.lastPosition()));
  }

  Source pop() {
    if (!top.isEmpty()) {
      return top.remove(top.size() - 1);
    }
    Representation representation = under.top();
    under = under.pop();
    return Source.inRegister(representation, free());
  }

  /** Another operand with the value of the one at a home, for as long as that is on the stack. */
  Source copyOf(int home, Representation representation) {
    int position = home - slotCount - under.depth();
    Source source = position < 0 ? Source.inRegister(representation, home) : top.get(position);
    return source.isConstant() ? source : Source.inRegister(representation, source.register());
  }

  /** Both end at home, since a store may still redirect the action that wrote the first. */
  void duplicate() {
    settle();
    Representation representation = under.top();
    actions.move(Source.inRegister(representation, free() - 1), free(), false);
    push(Source.inRegister(representation, free()));
  }

  /** Drops the operands from a home up, but for the top one. */
  void slideTo(int home) {
    Source kept = pop();
    while (free() > home) {
      pop();
    }
    if (kept.register() < slotCount) {
      push(kept);
    } else if (kept.producer() == actions.lastPosition()) {
      pushResult(actions.last(), kept.representation());
    } else {
      actions.move(kept, home, false);
      push(Source.inRegister(kept.representation(), home));
    }
  }

  /** The register of an operand that has been popped. A constant is first put at home. */
  int registerOf(Source popped, int home) {
    if (popped.isConstant()) {
      actions.move(popped, home, false);
      return home;
    }
    return popped.register();
  }

  /** Pops some operands into a row of their homes, and returns the first. */
  int popRow(int count) {
    for (int i = 0; i < count; i++) {
      Source source = pop();
      actions.move(source, free(), false);
    }
    return free();
  }

  /** Puts every operand at home, as a jump and its target expect. */
  void settle() {
    while (!top.isEmpty()) {
      settleLowest();
    }
  }

  private void settleLowest() {
    Source lowest = top.remove(0);
    actions.move(lowest, slotCount + under.depth(), false);
    under = under.push(lowest.representation());
  }

  void store(int slot) {
    Source value = pop();
    // An operand that stands for the slot must keep the old value.
    for (int i = 0; i < top.size(); i++) {
      if (top.get(i).register() == slot) {
        int home = slotCount + under.depth() + i;
        actions.move(top.get(i), home, false);
        top.set(i, Source.inRegister(top.get(i).representation(), home));
      }
    }
    actions.move(value, slot, true);
  }

  /** Pops all the operands, which a tail call passes, into the first registers of the window. */
  void popIntoWindow() {
    Source[] passed = new Source[free() - slotCount];
    for (int i = passed.length - 1; i >= 0; i--) {
      passed[i] = pop();
    }
    for (int i = 0; i < passed.length; i++) {
      int from = passed[i].register();
      if (from >= 0 && from < i && passed[from].register() != from) {
        // The moves below overwrite this slot before they read it.
        actions.move(passed[i], slotCount + i, false);
        passed[i] = Source.inRegister(passed[i].representation(), slotCount + i);
      }
    }
    for (int i = 0; i < passed.length; i++) {
      actions.move(passed[i], i, true);
    }
  }
}
