package org.tailcast.vm.internal.interpreter;

import static org.tailcast.vm.internal.interpreter.Calculator.bits;
import static org.tailcast.vm.internal.interpreter.Calculator.real;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Statistics;
import org.tailcast.vm.internal.runtime.Dump;
import org.tailcast.vm.internal.runtime.Run;
import org.tailcast.vm.internal.value.Arithmetic;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.Vectors;

/**
 * The dispatch loop. It runs {@link Action}s, with the plain calls and returns between them.
 *
 * <p>It is shaped for HotSpot, which compiles a small loop sooner and better, and one of over 8,000
 * bytes not at all. The state is in locals. The stack's arrays are never replaced while it runs.
 * Both numbers are fetched before the switch, whether the action needs them or not, so that all the
 * cases share those range checks.
 */
final class Evaluator {
  private final Run run;
  private final State state;
  private final ValueStack stack;
  private final Dump dump;
  private final OtherOperations others;
  private final long outerDepth;

  /** {@code outerDepth} counts the calls that wait outside this activation. */
  Evaluator(Run run, State state, long outerDepth) {

    this.run = run;
    this.state = state;
    this.outerDepth = outerDepth;
    stack = state.windows;
    dump = state.dump;
    others = new OtherOperations(run, stack);
  }

  /** Runs up to an action that needs the {@link Interpreter}, and returns it undone. */
  Action run() {
    long[] numbers = stack.numbers;
    Object[] references = stack.references;
    int base = state.base;
    Action action = Objects.requireNonNull(state.code);
    try {
      while (true) {
        int left = base + action.left;
        int to = base + action.to;
        long x = numbers[left];
        long y = action.rightNumber(numbers, base);
        Action next = action.next;
        switch (action.kind) {
          case Action.MOVE -> numbers[to] = y;
          case Action.ADD -> numbers[to] = x + y;
          case Action.SUBTRACT -> numbers[to] = x - y;
          case Action.MULTIPLY -> numbers[to] = x * y;
          case Action.DIVIDE -> numbers[to] = Arithmetic.divide(x, y);
          case Action.REMAINDER -> numbers[to] = Arithmetic.remainder(x, y);
          case Action.SHIFT_LEFT -> numbers[to] = x << y;
          case Action.SHIFT_RIGHT -> numbers[to] = x >> y;
          case Action.AND -> numbers[to] = x & y;
          case Action.OR -> numbers[to] = x | y;
          case Action.XOR -> numbers[to] = x ^ y;
          case Action.FLOAT_ADD -> numbers[to] = bits(real(x) + real(y));
          case Action.FLOAT_SUBTRACT -> numbers[to] = bits(real(x) - real(y));
          case Action.FLOAT_MULTIPLY -> numbers[to] = bits(real(x) * real(y));
          case Action.FLOAT_DIVIDE -> numbers[to] = bits(real(x) / real(y));
          case Action.CALCULATE ->
              numbers[to] = Calculator.calculate(action.operation.opcode(), x, y);
          case Action.LESS -> next = action.branch(x < y);
          case Action.LESS_EQUAL -> next = action.branch(x <= y);
          case Action.EQUAL -> next = action.branch(x == y);
          case Action.FLOAT_LESS -> next = action.branch(real(x) < real(y));
          case Action.FLOAT_LESS_EQUAL -> next = action.branch(real(x) <= real(y));
          case Action.FLOAT_EQUAL -> next = action.branch(real(x) == real(y));
          case Action.FLOAT_GREATER_EQUAL -> next = action.branch(real(x) >= real(y));
          case Action.FLOAT_GREATER -> next = action.branch(real(x) > real(y));
          case Action.IS -> next = action.branch(action.operation.test().test(references[left]));
          case Action.COMPARE -> {
            Object right = action.rightReference(references, base);
            next =
                action.branch(
                    DataOperations.compare(action.operation.opcode(), references[left], right));
          }
          case Action.MOVE_REFERENCE -> references[to] = action.rightReference(references, base);
          case Action.GET_INT -> numbers[to] = Vectors.getInt(references[left], y);
          case Action.GET_FLOAT -> numbers[to] = bits(Vectors.getFloat(references[left], y));
          case Action.GET_REFERENCE -> references[to] = Vectors.getReference(references[left], y);
          case Action.SET_INT -> Vectors.setInt(references[left], y, numbers[to]);
          case Action.SET_FLOAT -> Vectors.setFloat(references[left], y, real(numbers[to]));
          case Action.SET_REFERENCE -> Vectors.setReference(references[left], y, references[to]);
          case Action.FIELD_NUMBER ->
              numbers[to] = Block.of(references[left], action.layout).number((int) y);
          case Action.FIELD_REFERENCE ->
              references[to] = Block.of(references[left], action.layout).reference((int) y);
          case Action.PACK -> references[to] = stack.pack(left, action.operation.layout());
          case Action.FIRST -> references[to] = Pair.first(references[left]);
          case Action.SECOND -> references[to] = Pair.second(references[left]);
          case Action.UNARY ->
              references[to] = DataOperations.unary(action.operation, references[left]);
          case Action.COMBINE -> {
            Object right = action.rightReference(references, base);
            references[to] =
                DataOperations.binary(action.operation.opcode(), references[left], right);
          }
          case Action.CAST -> cast(action.operation, left, to);
          case Action.GLOBAL ->
              stack.unbox(to, action.operation.pushed(), action.operation.global().get());
          case Action.OTHER -> others.run(action.operation, left, to);
          case Action.CALL -> {
            next = closureStart(action, references, base + action.window);
            if (next == null) {
              return action;
            }
            dump.push(action);
            base += action.window;
          }
          case Action.CALL_DIRECT -> {
            next = action.callee.start;
            if (next == null || !stack.hasRoom(base + action.window + action.callee.windowSize)) {
              return action;
            }
            dump.push(action);
            base += action.window;
          }
          case Action.TAILCALL -> {
            next = closureStart(action, references, base);
            if (next == null) {
              return action;
            }
          }
          case Action.TAILCALL_DIRECT -> {
            next = action.callee.start;
            if (next == null || !stack.hasRoom(base + action.callee.windowSize)) {
              return action;
            }
          }
          case Action.ATTEMPT, Action.RAISE -> {
            return action;
          }
          case Action.FORCE -> {
            Object known = Thunk.peek(references[base + action.window]);
            if (known instanceof Thunk) {
              return action;
            }
            references[to] = known;
          }
          case Action.RETURN -> {
            if (!(dump.plainReturnPoint() instanceof Action call && call.result == action.result)) {
              return action;
            }
            dump.popPlain();
            base -= call.window;
            numbers[base + call.to] = y;
            next = call.next;
          }
          case Action.RETURN_REFERENCE -> {
            if (!(dump.plainReturnPoint() instanceof Action call && call.result == action.result)) {
              return action;
            }
            dump.popPlain();
            Object result = action.rightReference(references, base);
            base -= call.window;
            references[base + call.to] = result;
            next = call.next;
          }
          case Action.PEND ->
              dump.pend(Cast.of(action.rightReference(references, base)), run.calls());
          case Action.LOOP -> {
            if (isHot(action.operation)) {
              return action;
            }
          }
          case Action.CHECKPOINT -> checkpoint(action.operation.opcode());
          case Action.PROFILE ->
              Objects.requireNonNull(state.castObserver).before(action.operation, left);
          case Action.WATCH -> {
            if (pausesAt(action.operation, base)) {
              return action;
            }
          }
          default -> {}
        }
        action = next;
      }
    } finally {
      state.code = action;
      state.base = base;
    }
  }

  /** Where a call goes on, if it is a plain call of an interpreted closure. */
  @SuppressWarnings("ReferenceEquality") // Signatures are interned.
  private @Nullable Action closureStart(Action call, Object[] references, int window) {
    return references[window] instanceof Block closure
            && closure.layout instanceof InterpretedRoutine callee
            && callee.closureSignature() == call.operation.signature()
            && stack.hasRoom(window + callee.windowSize)
        ? callee.closureStart
        : null;
  }

  private void cast(Operation operation, int from, int to) {
    run.statistics().countCast();
    Object value = stack.box(from, operation.popped());
    stack.unbox(to, operation.pushed(), operation.conversion().apply(value));
  }

  private boolean isHot(Operation backEdge) {
    return backEdge.loop() != null || backEdge.countRound() == run.settings().hotThreshold();
  }

  private void checkpoint(Opcode opcode) {
    run.meter().step();
    Statistics statistics = run.statistics();
    if (opcode == Opcode.CALL || opcode == Opcode.CALL_DIRECT || opcode == Opcode.ATTEMPT) {
      statistics.countCall(outerDepth + dump.depth() + 1);
    } else if (opcode.isTailCast()) {
      statistics.countTailCast();
    } else if (opcode.isTailCall()) {
      statistics.countTailCall();
    }
  }

  private boolean pausesAt(Operation operation, int base) {
    state.base = base;

    return state.watcher != null && state.watcher.test(operation);
  }
}
