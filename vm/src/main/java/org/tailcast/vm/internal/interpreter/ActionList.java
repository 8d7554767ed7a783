package org.tailcast.vm.internal.interpreter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;

/** The actions of a routine while it is translated, in the order of its instructions. */
final class ActionList {
  private final List<Action> actions = new ArrayList<>();

  /** For each slot, the position of the last action so far that reads or writes it. */
  private final int[] lastUse;

  private Operation operation;
  private @Nullable Operation inlinedAt;
  private @Nullable Action open;

  ActionList(Routine routine) {
    lastUse = new int[routine.slotCount()];
    operation = routine.operation(0);
  }

  /** Says which instruction the next actions belong to, and which call, if any, they replace. */
  void begin(Operation instruction, @Nullable Operation call) {
    inlinedAt = call;
    operation = instruction;
  }

  Action add(int kind) {
    Action action = new Action(kind, operation);
    action.inlinedAt = inlinedAt;
    return add(action);
  }

  Action add(Action action) {
    if (open != null) {
      open.next = action;
    }
    actions.add(action);
    open = action;
    return action;
  }

  /** Says where the last action goes on, instead of at the next one that is added. */
  void continueAt(Action next) {
    if (open != null) {
      open.next = next;
    }
    open = null;
  }

  Action last() {
    return actions.get(lastPosition());
  }

  int lastPosition() {
    return actions.size() - 1;
  }

  /** Notes that the last action uses a register. */
  int use(int register) {
    if (register < lastUse.length) {
      lastUse[register] = lastPosition();
    }
    return register;
  }

  void setRight(Action action, Source source) {
    if (source.isConstant()) {
      action.constant = source.bits();
      action.datum = source.datum();
    } else {
      action.right = use(source.register());
      action.mask = -1;
    }
  }

  /** Copies a value, or has its producer write it there if nothing since can tell. */
  void move(Source source, int register, boolean mayWriteEarly) {
    if (source.register() == register) {
      return;
    }
    if (mayWriteEarly && register < lastUse.length && lastUse[register] <= source.producer()) {
      actions.get(source.producer()).to = register;
      lastUse[register] = source.producer();
      return;
    }
    Action move = add(source.isReference() ? Action.MOVE_REFERENCE : Action.MOVE);
    setRight(move, source);
    move.to = use(register);
  }

  /** Points each action past the jumps that follow it. */
  void skipJumps() {
    // From the end, one hop is enough for a forward jump. The second round is for loops.
    for (int round = 0; round < 2; round++) {
      for (int position = lastPosition(); position >= 0; position--) {
        Action action = actions.get(position);
        if (action.next != null) {
          action.next = pastJump(action.next);
        }
        if (action.target != null) {
          action.target = pastJump(action.target);
        }
      }
    }
  }

  static Action pastJump(Action action) {
    return action.kind == Action.JUMP ? action.next : action;
  }
}
