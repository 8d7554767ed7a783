package org.tailcast.vm.internal.interpreter;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.value.Representation;

/**
 * Translates the stack code of a routine to {@link Action}s, in one pass.
 *
 * <p>Without {@link Settings#fusion}, the window holds the environment and the operand stack
 * exactly as the bytecode has them before each instruction. With it, an action also does the loads
 * and constants before it, and the store or the conditional jump after it; and a call of one of the
 * {@link Leaves} is replaced by its code.
 */
final class Translator {
  /**
   * A translated routine.
   *
   * @param start takes all the parameters, in the first registers
   * @param closureStart takes a closure and then its arguments
   * @param labels by instruction, for those that are the target of a jump
   */
  record Code(Action start, Action closureStart, List<@Nullable Action> labels) {
    Action at(int instruction) {
      return Objects.requireNonNull(labels.get(instruction));
    }
  }

  private static final Representation INT = Representation.INT;
  private static final Representation REFERENCE = Representation.REFERENCE;

  private static final long SIGN_BIT = Long.MIN_VALUE;

  private final VerifiedModule module;
  private final Settings settings;
  private final InterpretedRoutine routine;
  private final boolean fusion;
  private final boolean inlines;
  private final ActionList actions;
  private final Operands operands;
  private final @Nullable Action[] labels;

  /** The next instruction to translate. */
  private int index;

  private Translator(VerifiedModule module, Settings settings, InterpretedRoutine routine) {
    this.module = module;
    this.settings = settings;
    this.routine = routine;
    fusion = settings.fusion() && settings.trace() == null;
    // A call must stay one if anything counts it.
    inlines =
        fusion
            && !settings.compiles()
            && !settings.exactStatistics()
            && !settings.profiles()
            && !settings.limits().needsSteps()
            && !settings.limits().needsDepth();
    actions = new ActionList(routine);
    operands = new Operands(actions, routine.slotCount(), fusion);
    labels = new Action[routine.function().code().size()];
  }

  static Code translate(VerifiedModule module, Settings settings, InterpretedRoutine routine) {
    return new Translator(module, settings, routine).translate();
  }

  private Code translate() {
    for (int i = 0; i < labels.length; i++) {
      if (routine.operation(i).target() != null) {
        label(routine.operation(i).target());
      }
    }
    Action start = label(routine.operation(0));
    Action closureStart = actions.add(Action.JUMP);
    openClosure();
    while (index < labels.length) {
      Operation operation = routine.operation(index++);
      arriveAt(operation);
      translate(operation);
    }
    actions.skipJumps();
    return new Code(
        ActionList.pastJump(start), ActionList.pastJump(closureStart), Arrays.asList(labels));
  }

  private Action label(Operation target) {
    Action label = labels[target.index()];
    if (label == null) {
      label = new Action(Action.JUMP, target);
      labels[target.index()] = label;
    }
    return label;
  }

  /** Replaces the closure in the first register by what it has captured. */
  private void openClosure() {
    int width = routine.width();
    for (int i = 0; i < routine.arity(); i++) {
      int argument = width == 0 ? i : routine.arity() - 1 - i;
      Representation representation = routine.parameter(width + argument);
      actions.move(Source.inRegister(representation, 1 + argument), width + argument, false);
    }
    for (int field = width - 1; field >= 0; field--) {
      Action action = actions.add(fieldKind(routine.representation(field)));
      action.layout = routine;
      action.constant = routine.place(field);
      action.to = field;
    }
  }

  private void arriveAt(Operation operation) {
    Action label = labels[operation.index()];
    if (label != null) {
      operands.settle();
      actions.add(label);
      operands.reset(module.stack(routine.index(), operation.index()));
    }
    actions.begin(operation, null);
    if (settings.trace() != null || settings.stepped()) {
      actions.add(Action.WATCH);
    }
    if ((settings.exactStatistics() || settings.limits().needsSteps()) && operation.isStep()) {
      actions.add(Action.CHECKPOINT);
    }
    if (settings.profiles() && CastObserver.watches(operation.opcode())) {
      operands.settle();
      actions.add(Action.PROFILE).left = operands.free() - operation.effect().pops().size();
    }
  }

  private void translate(Operation operation) {
    switch (operation.opcode()) {
      case CONSTANT -> operands.push(Source.number(operation.pushed(), operation.bits()));
      case LITERAL, TYPE_VALUE, CAST_VALUE -> operands.push(Source.reference(operation.datum()));
      case LOAD -> operands.push(Source.inRegister(operation.pushed(), operation.place()));
      case STORE -> operands.store(operation.place());
      case DROP -> operands.pop();
      case DUP -> operands.duplicate();
      case GLOBAL -> global(operation);
      case JUMP, LOOP -> jump(operation);
      case JUMP_IF, JUMP_UNLESS -> {
        // With no right operand, the test is against 0.
        branch(Action.EQUAL, 1, operation.opcode() == Opcode.JUMP_UNLESS, operation.target());
      }
      case RETURN -> leave(operation);
      case CALL -> call(Action.CALL, operation);
      case CALL_DIRECT -> {
        if (inlines && Leaves.isLeaf(module, operation.callee())) {
          inline(operation);
        } else {
          call(Action.CALL_DIRECT, operation);
        }
      }
      case ATTEMPT -> call(Action.ATTEMPT, operation);
      case RAISE, RERAISE -> add(Action.RAISE, 0, operands.pop());
      case FORCE -> call(Action.FORCE, operation);
      case TAILCALL, TAILCAST -> tailCall(Action.TAILCALL, operation);
      case TAILCALL_DIRECT, TAILCAST_DIRECT -> tailCall(Action.TAILCALL_DIRECT, operation);
      case CAST_PEND -> pend(operands.pop());
      case FIELD -> {
        Action field = compute(fieldKind(operation.pushed()), operation);
        field.layout = operation.layout();
        field.constant = operation.place();
      }
      case FLOAT_NEGATE -> mask(Action.XOR, SIGN_BIT);
      case FLOAT_ABS -> mask(Action.AND, ~SIGN_BIT);
      case VECTOR_GET -> compute(Kinds.get(operation.pushed()), operation);
      case VECTOR_SET -> writeElement(operation);
      case TUPLE -> onRow(Action.PACK, operation);
      case CLOSURE -> {
        if (operation.callee().width() == 0) {
          operands.push(Source.reference(operation.callee().closed()));
        } else {
          onRow(Action.PACK, operation);
        }
      }
      default -> byKind(Kinds.of(operation.opcode()), operation);
    }
  }

  private void byKind(int kind, Operation operation) {
    if (kind == Action.OTHER) {
      onRow(kind, operation);
    } else if (Kinds.isTest(kind)) {
      test(kind, operation);
    } else {
      compute(kind, operation);
    }
  }

  private static int fieldKind(Representation field) {
    return field == REFERENCE ? Action.FIELD_REFERENCE : Action.FIELD_NUMBER;
  }

  /** A global never changes, so one that is defined by now is a constant. */
  private void global(Operation operation) {
    Representation pushed = operation.pushed();
    if (!fusion || !operation.global().isDefined()) {
      operands.pushResult(actions.add(Action.GLOBAL), pushed);
    } else if (pushed == REFERENCE) {
      operands.push(Source.reference(operation.global().get()));
    } else {
      operands.push(Source.number(pushed, pushed.unbox(operation.global().get())));
    }
  }

  private Action compute(int kind, Operation operation) {
    Action action = take(kind, operation.effect().pops().size());
    operands.pushResult(action, operation.pushed());
    return action;
  }

  private void mask(int kind, long bits) {
    operands.push(Source.number(INT, bits));
    operands.pushResult(take(kind, 2), Representation.FLOAT);
  }

  /** Adds an action that pops its left operand, and its right one if it has two. */
  private Action take(int kind, int count) {
    Source right = count == 2 ? operands.pop() : Source.number(INT, 0);
    Source left = operands.pop();
    if (left.isConstant() && Kinds.commutes(kind)) {
      return add(kind, operands.registerOf(right, operands.free()), left);
    }
    int register = operands.registerOf(left, operands.free());
    if (Kinds.isTest(kind)) {
      operands.settle();
    }
    return add(kind, register, right);
  }

  private Action add(int kind, int left, Source right) {
    Action action = actions.add(kind);
    action.left = actions.use(left);
    actions.setRight(action, right);
    return action;
  }

  private void writeElement(Operation operation) {
    Source value = operands.pop();
    int register = operands.registerOf(value, operands.free());
    take(Kinds.set(operation.popped()), 2).to = actions.use(register);
  }

  private void onRow(int kind, Operation operation) {
    int first = operands.popRow(operation.effect().pops().size());
    Action action = actions.add(kind);
    action.left = first;
    action.to = first;
    if (operation.effect().push() != null) {
      operands.pushResult(action, operation.pushed());
    }
  }

  /** A test takes over the jump after it, or else chooses between two moves. */
  private void test(int kind, Operation operation) {
    int count = operation.effect().pops().size();
    boolean negated = Kinds.isNegated(operation.opcode());
    Operation jump = operation.next();
    if (fusion
        && labels[jump.index()] == null
        && (jump.opcode() == Opcode.JUMP_IF || jump.opcode() == Opcode.JUMP_UNLESS)) {
      index++;
      branch(kind, count, (jump.opcode() == Opcode.JUMP_IF) != negated, jump.target());
      return;
    }
    Action test = take(kind, count);
    Action end = new Action(Action.JUMP, operation);
    Source result = Source.inRegister(INT, operands.free());
    actions.move(Source.number(INT, negated ? 1 : 0), result.register(), false);
    actions.continueAt(end);
    test.target = actions.add(Action.JUMP);
    actions.move(Source.number(INT, negated ? 0 : 1), result.register(), false);
    actions.add(end);
    operands.push(result);
  }

  private void branch(int kind, int count, boolean jumpsIfHolds, Operation target) {
    Action test = take(kind, count);
    if (jumpsIfHolds) {
      test.target = label(target);
    } else {
      actions.continueAt(label(target));
      test.target = actions.add(Action.JUMP);
    }
  }

  private void jump(Operation operation) {
    operands.settle();
    if (operation.opcode() == Opcode.LOOP && settings.compiles()) {
      actions.add(Action.LOOP);
    }
    actions.continueAt(label(operation.target()));
  }

  private void leave(Operation operation) {
    Source result = operands.pop();
    add(result.isReference() ? Action.RETURN_REFERENCE : Action.RETURN, 0, result).result =
        operation.popped();
  }

  /** What is passed stays where it is, and becomes the start of the callee's window. */
  private void call(int kind, Operation operation) {
    int window = operands.popRow(operation.effect().pops().size());
    Action call = actions.add(kind);
    call.window = window;
    call.callee = InterpretedRoutine.of(operation.callee());
    if (!call.handles()) {
      call.result = operation.pushed();
    }
    operands.pushResult(call, operation.pushed());
  }

  /** The slots of the callee are operands: first the arguments, then each value that it stores. */
  private void inline(Operation call) {
    InterpretedRoutine callee = InterpretedRoutine.of(call.callee());
    int first = operands.free() - callee.parameterCount();
    int[] homes = new int[callee.slotCount()];
    for (int slot = 0; slot < callee.parameterCount(); slot++) {
      homes[slot] = first + slot;
    }
    routine.windowSize = Math.max(routine.windowSize, first + callee.windowSize);
    for (Operation step = callee.operation(0); step.opcode() != Opcode.RETURN; step = step.next()) {
      actions.begin(step, call);
      switch (step.opcode()) {
        case LOAD -> operands.push(operands.copyOf(homes[step.place()], step.pushed()));
        case STORE -> homes[step.place()] = operands.free() - 1;
        default -> translate(step);
      }
    }
    operands.slideTo(first);
  }

  private void tailCall(int kind, Operation operation) {
    if (operation.opcode().isTailCast() && !operation.cast().isIdentity()) {
      pend(Source.reference(operation.cast()));
    }
    operands.popIntoWindow();
    if (fusion && operation.callee() == routine && !settings.compiles()) {
      actions.continueAt(label(routine.operation(0)));
    } else {
      actions.add(kind).callee = InterpretedRoutine.of(operation.callee());
    }
  }

  private void pend(Source cast) {
    add(Action.PEND, 0, cast);
  }
}
